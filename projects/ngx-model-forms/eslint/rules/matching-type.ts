import { createRule, mayBeConverted } from './rule';
import { typeMismatchesIn } from './type-mismatches';

export const matchingType = createRule({
  description: 'Require a data type or a declared class to fit the type of its property',
  messages: {
    shape: '{{place}} is {{type}}, but @{{name}} declares {{declared}}. Use {{decorator}}.',
    class: '{{place}} is {{type}}, but @{{name}} names {{class}}. Name what the property holds.',
    dataType:
      "{{place}} is {{type}}, but the data type '{{dataType}}' gives {{gives}}. Change the data type or the type.",
    unconverted:
      "{{place}} is {{type}}, but the data type '{{dataType}}' gives {{gives}}. Use @Convert for a type of your own, or name the class with @Nested or @List.",
    start:
      "{{place}} is {{type}}, but has no initial value to show that, so as '{{dataType}}' it gets {{gives}}. Start it as {{start}}, or change the type.",
    conversion:
      '{{place}} is {{type}}, but the read function of @Convert gives {{result}}. Change the function or the type.',
  },
  mayBeMended: mayBeConverted,
  find: typeMismatchesIn,
});
