import ts from 'typescript';

// Reads what an expression stands for without running it: through casts, constants and imports.

/** Constants that lead to each other in a circle compile, so following them needs an end. */
const MAX_STEPS = 20;

export function isInside(node: ts.Node, outer: ts.Node): boolean {
  return !!ts.findAncestor(node, (ancestor) => ancestor === outer);
}

export function descendantsOf(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (child: ts.Node): void => {
    found.push(child);
    child.forEachChild(visit);
  };
  visit(node);
  return found;
}

export function withoutCasts(expression: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(expression) ||
    ts.isAsExpression(expression) ||
    ts.isTypeAssertionExpression(expression) ||
    ts.isSatisfiesExpression(expression) ||
    ts.isNonNullExpression(expression);
  return isWrapper ? withoutCasts(expression.expression) : expression;
}

export function withoutAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What a name refers to, past any import or export that renames it. */
export function symbolOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && withoutAlias(checker, symbol);
}

export function isName(node: ts.Node): node is ts.Identifier | ts.PropertyAccessExpression {
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
}

/** The expression that a constant, a key of a literal, or a static field was given. */
function givenValueOf(declaration: ts.Node | undefined): ts.Expression | undefined {
  if (!declaration) return undefined;
  if (ts.isVariableDeclaration(declaration)) {
    const isConstant = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    return isConstant ? declaration.initializer : undefined;
  }
  if (ts.isPropertyDeclaration(declaration)) {
    const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
    return isStatic ? declaration.initializer : undefined;
  }
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  return ts.isPropertyAssignment(declaration) ? declaration.initializer : undefined;
}

/** The expression that a name was given, or the last name on the way if none can be found. */
export function follow(checker: ts.TypeChecker, expression: ts.Expression): ts.Expression {
  let current = withoutCasts(expression);
  for (let step = 0; step < MAX_STEPS && isName(current); step++) {
    const given = givenValueOf(symbolOf(checker, current)?.valueDeclaration);
    if (!given) break;
    current = withoutCasts(given);
  }
  return current;
}

/** What a function gives, if its whole body is one expression or one `return`. */
export function resultOf(
  checker: ts.TypeChecker,
  callee: ts.Expression,
): ts.Expression | undefined {
  const followed = follow(checker, callee);
  const declaration = isName(followed) ? symbolOf(checker, followed)?.valueDeclaration : followed;
  const body =
    declaration && ts.isFunctionLike(declaration) && 'body' in declaration && declaration.body;
  if (!body) return undefined;
  if (!ts.isBlock(body)) return body;
  const [statement] = body.statements;
  return statement && ts.isReturnStatement(statement) ? statement.expression : undefined;
}

/** The keys of an object literal, with those that it spreads. Undefined if any cannot be read. */
export function entriesOf(
  checker: ts.TypeChecker,
  expression: ts.Expression,
  depth = 0,
): Map<string, ts.Expression | ts.MethodDeclaration> | undefined {
  const literal = follow(checker, expression);
  if (!ts.isObjectLiteralExpression(literal) || depth > MAX_STEPS) return undefined;
  const entries = new Map<string, ts.Expression | ts.MethodDeclaration>();
  for (const property of literal.properties) {
    if (ts.isSpreadAssignment(property)) {
      const spread = entriesOf(checker, property.expression, depth + 1);
      if (!spread) return undefined;
      for (const [key, value] of spread) entries.set(key, value);
    } else {
      const value = ts.isMethodDeclaration(property) ? property : givenValueOf(property);
      if (!value || ts.isComputedPropertyName(property.name)) return undefined;
      entries.set(property.name.text, value);
    }
  }
  return entries;
}

/** The text that an expression is known to be, by its type. */
export function textOf(checker: ts.TypeChecker, node: ts.Node | undefined): string | undefined {
  const type =
    node && checker.getTypeAtLocation(ts.isExpression(node) ? follow(checker, node) : node);
  return type?.isStringLiteral() ? type.value : undefined;
}
