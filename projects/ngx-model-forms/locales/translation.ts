/** A sentence for each plural category of `Intl.PluralRules` that differs from `other`. */
export type Counted = Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string };

/** The parts of a `@Range`'s message. One or two bounds take the place of `{bounds}` in `sentence`. */
export interface RangeWords {
  /** The whole sentence, for two ends that are both allowed. */
  readonly between: string;
  readonly sentence: string;
  readonly Min: string;
  readonly Above: string;
  readonly Max: string;
  readonly Below: string;
  /** What stands between two bounds. */
  readonly and: string;
}

type RuleName =
  | 'required'
  | 'requiredTrue'
  | 'email'
  | 'phone'
  | 'url'
  | 'creditCard'
  | 'uuid'
  | 'pattern'
  | 'unique'
  | 'options'
  | 'multipleOf'
  | 'allowedValues'
  | 'deniedValues'
  | 'fileExtensions'
  | 'maxFileSize'
  | 'requiredAny'
  | 'requiredOne'
  | 'notValid';

type ComparisonName =
  | 'compare'
  | 'compareNot'
  | 'compareBelow'
  | 'compareMax'
  | 'compareAbove'
  | 'compareMin'
  | 'compareBefore'
  | 'compareNotAfter'
  | 'compareAfter'
  | 'compareNotBefore';

type InputName =
  | 'number'
  | 'integer'
  | 'date'
  | 'time'
  | 'datetime'
  | 'skippedTime'
  | 'search'
  | 'keyRequired'
  | 'keyRepeated';

type CheckName = 'pending' | 'remoteFailed' | 'remoteTimeout' | 'ruleFailed' | 'server' | 'summary';

type RowName =
  | 'item'
  | 'row'
  | 'key'
  | 'add'
  | 'addItem'
  | 'addType'
  | 'changeType'
  | 'remove'
  | 'moveUp'
  | 'moveDown'
  | 'moved'
  | 'removed'
  | 'added'
  | 'alreadyAdded'
  | 'classPicker'
  | 'duplicateRow'
  | 'rowDuplicated';

type PageName =
  | 'pages'
  | 'page'
  | 'previousPage'
  | 'nextPage'
  | 'pageOf'
  | 'pageWithErrors'
  | 'pageRows'
  | 'pagesWithErrors';

type FileName = 'replaceFile' | 'fileReplaces' | 'fileRemoved' | 'undoFile';

type ChoiceName =
  | 'yes'
  | 'no'
  | 'notSet'
  | 'loading'
  | 'optionsFailed'
  | 'retry'
  | 'openCalendar'
  | 'suggestions'
  | 'typeToSearch'
  | 'noMatches'
  | 'moreMatches'
  | 'tags';

type BranchName =
  | 'anyOf'
  | 'anyOfPart'
  | 'branchPicker'
  | 'typeText'
  | 'typeNumber'
  | 'typeInteger'
  | 'typeBoolean'
  | 'typeDate'
  | 'typeTime'
  | 'typeDatetime'
  | 'typeEmail'
  | 'typeUrl'
  | 'typeFile'
  | 'typeChoice'
  | 'typeList'
  | 'typeObject'
  | 'typeBlank';

type JsonName = 'json' | 'jsonNumber' | 'jsonKey' | 'jsonDepth' | 'jsonList' | 'jsonObject';

/**
 * All that one language must say. A label may be of any gender and number, so where the grammar
 * would have to agree with it, a sentence is about "the field" or "the value".
 */
export interface Translation {
  readonly texts: Readonly<
    Record<
      | RuleName
      | ComparisonName
      | InputName
      | CheckName
      | RowName
      | PageName
      | FileName
      | ChoiceName
      | BranchName
      | JsonName,
      string
    >
  >;
  readonly minlength: Counted;
  readonly maxlength: Counted;
  readonly minlengthItems: Counted;
  readonly maxlengthItems: Counted;
  readonly numberRange: RangeWords;
  readonly dateRange: RangeWords;
}
