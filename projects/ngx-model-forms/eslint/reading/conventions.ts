import ts from 'typescript';
import { AnnotationReader, joined, Layer } from './annotations';
import { Library } from './library';
import { follow, symbolOf, textOf, withoutCasts } from './syntax';

// A convention is a function, and may give any annotation that it names to any property. Most test
// the property's name, as in `name.endsWith('At') && DataType('datetime')`. Such a test is worked
// out here, so that one convention does not silence the rules for a whole app.

/** Undefined where the answer is known only at run time. */
type Answer = boolean | undefined;

const { AmpersandAmpersandToken, BarBarToken, ExclamationToken } = ts.SyntaxKind;

function not(answer: Answer): Answer {
  return answer === undefined ? undefined : !answer;
}

function both(a: Answer, b: Answer): Answer {
  return a === false || b === false ? false : a && b;
}

/** Works out the conditions in a convention, for the property of one name. */
class Conditions {
  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly name: string,
  ) {}

  /** False for a branch that the convention does not take. */
  canRun(node: ts.Node): boolean {
    const { parent } = node;
    if (ts.isBinaryExpression(parent) && node === parent.right) {
      const isGuarded = parent.operatorToken.kind === AmpersandAmpersandToken;
      return !isGuarded || this.answer(parent.left) !== false;
    }
    if (ts.isConditionalExpression(parent) && node !== parent.condition) {
      return this.answer(parent.condition) !== (node !== parent.whenTrue);
    }
    if (ts.isIfStatement(parent) && node !== parent.expression) {
      return this.answer(parent.expression) !== (node !== parent.thenStatement);
    }
    return true;
  }

  private answer(given: ts.Expression): Answer {
    const condition = withoutCasts(given);
    if (ts.isPrefixUnaryExpression(condition) && condition.operator === ExclamationToken) {
      return not(this.answer(condition.operand));
    }
    if (ts.isCallExpression(condition)) return this.answerCall(condition);
    if (!ts.isBinaryExpression(condition)) return undefined;
    const { left, operatorToken, right } = condition;
    if (operatorToken.kind === AmpersandAmpersandToken) {
      return both(this.answer(left), this.answer(right));
    }
    if (operatorToken.kind === BarBarToken) {
      return not(both(not(this.answer(left)), not(this.answer(right))));
    }
    const [a, b] = [this.text(left), this.text(right)];
    if (a === undefined || b === undefined) return undefined;
    if (/^===?$/.test(operatorToken.getText())) return a === b;
    return /^!==?$/.test(operatorToken.getText()) ? a !== b : undefined;
  }

  private answerCall({
    expression: callee,
    arguments: [argument, more],
  }: ts.CallExpression): Answer {
    const text = argument && !more ? this.text(argument) : undefined;
    if (!ts.isPropertyAccessExpression(callee) || text === undefined) return undefined;
    const method = callee.name.text;
    const target = follow(this.checker, callee.expression);
    if (method === 'test' && ts.isRegularExpressionLiteral(target)) {
      return matches(target.text, text);
    }
    if (method === 'includes' && ts.isArrayLiteralExpression(target)) {
      const texts = target.elements.map((element) => this.text(element));
      return texts.includes(text) || (texts.includes(undefined) ? undefined : false);
    }
    const isTextTest = method === 'startsWith' || method === 'endsWith' || method === 'includes';
    return isTextTest ? this.text(callee.expression)?.[method](text) : undefined;
  }

  private text(expression: ts.Expression): string | undefined {
    return this.isPropertyName(expression) ? this.name : textOf(this.checker, expression);
  }

  /** Whether an expression is the `name` of what a convention is given. */
  private isPropertyName(expression: ts.Expression): boolean {
    const isGivenToConvention = (node: ts.Node): boolean => {
      const type = this.checker.getTypeAtLocation(node);
      return !!type.getProperty('owner') && !!type.getProperty('dataType');
    };
    if (ts.isPropertyAccessExpression(expression)) {
      return expression.name.text === 'name' && isGivenToConvention(expression.expression);
    }
    const binding = symbolOf(this.checker, expression)?.valueDeclaration;
    if (!binding || !ts.isBindingElement(binding)) return false;
    const key = binding.propertyName ?? binding.name;
    return key.getText() === 'name' && isGivenToConvention(binding.parent);
  }
}

function matches(literal: string, text: string): Answer {
  const end = literal.lastIndexOf('/');
  try {
    return new RegExp(literal.slice(1, end), literal.slice(end + 1)).test(text);
  } catch {
    // The file is being edited, or uses syntax that this Node lacks.
    return undefined;
  }
}

/** What some conventions may give to a property of this name. */
export function readConventions(
  library: Library,
  conventions: readonly ts.Node[],
  name: string,
): Layer {
  const conditions = new Conditions(library.checker, name);
  const canRun = (node: ts.Node): boolean => conditions.canRun(node);
  return joined(conventions.map((it) => new AnnotationReader(library, it, canRun).search(it)));
}
