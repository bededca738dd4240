// ΔΔLang and its course dialect. The tree builder reports the dialect's forms where they are not wanted.
// It also reports a `then`, `do`, `ret`, `:` or parameter mode that is left out, and `=` for `:=`. They are let through
// here so that one slip does not hide the rest of a routine.
grammar DeltaLang;

// A pass over the tokens tells these from the tokens that they are spelt like, by line breaks and declared names.
tokens {
    ROUTINE_NAME,     // a name before the `(` of its arguments
    DEREFERENCE,      // a `*` that is no multiplication
    GUARD_ARROW,      // the `->` after a guard
    GUARDED_IF,       // the `if` of `if B -> ... fi`
    GUARDED_DO,       // the `do` of `do B -> ... od`
    CHAINED_IF,       // the `if` of an `else if` that has no `fi` of its own
    ARGUMENT_COMMA,   // a `,` between the arguments of a type
    END_OF_ARGUMENTS  // no text: an inner type has all its arguments
}

declaration
    : 'enum' typeHead constants                                                   # Enumeration
    | 'syn' typeHead type                                                         # Synonym
    | 'tuple' typeHead fields ('end' 'tuple')?                                    # Tuple
    | 'type' typeHead 'enumerate' constants 'end' 'enumerate'                     # CourseEnumeration
    | 'type' typeHead 'tuple' fields 'end' 'tuple'                                # CourseTuple
    | 'type' typeHead type                                                        # CourseSynonym
    | 'implement' type 'where'                                                    # Heading
    | prototype statements 'end' ('fun' | 'proc')                                 # Routine
    ;

typeHead  : NAME ('of' (names | '(' names ')'))? '=' ;
constants : NAME ((',' | '|')? NAME)* ;
fields    : typedNames ((',' | ';')? typedNames)* (',' | ';')? ;

prototype
    : 'fun' ROUTINE_NAME parameters result ('where' constraints)?
    | 'proc' ROUTINE_NAME parameters ('where' constraints)?
    ;

parameters  : '(' (parameter ((',' | ';') parameter)*)? ')' ;
parameter   : io=('in' | 'out' | IN_OUT)? typedNames ;
result      : 'ret'? NAME ':'? type ;
typedNames  : names ':'? type ;
names       : NAME (',' NAME)* ;
constraints : constraint (('|' | ',') constraint)* ;
constraint  : NAME ':' NAME (',' NAME)* ;

type
    : BASIC_TYPE                                                                  # BasicType
    | NAME ('of' type (ARGUMENT_COMMA type)* END_OF_ARGUMENTS?)?                  # NamedType
    | 'pointer' ('to' | 'of')? type                                               # PointerType
    | 'array' (size (',' size)* | '[' dimension (',' dimension)* ']') 'of' type   # ArrayType
    | '(' type (',' type)* ')'                                                    # TypeGroup
    ;

size      : INTEGER | NAME ;
dimension : low=expression ('..' high=expression)? ;

statements : (statement | ';')* ;

statement
    : 'skip'                                                                      # Skip
    | place sign=(':=' | '=') expression                                          # Assignment
    | ROUTINE_NAME arguments                                                      # ProcedureCall
    | operator=('alloc' | 'free') place                                           # Memory
    | 'var' typedNames (sign=(':=' | '=') expression)?                            # Variables
    | 'if' expression 'then'? statements alternative* ('else' statements)? endIf  # If
    | GUARDED_IF BOX? guarded (BOX guarded)* endIf                                # GuardedIf
    | GUARDED_DO BOX? guarded (BOX guarded)* endLoop                              # GuardedLoop
    | 'while' expression loopBody                                                 # While
    | 'for' NAME sign=(':=' | '=') expression way=('to' | 'downto') expression loopBody # For
    | 'for' NAME 'in' expression loopBody                                         # ForIn
    ;

alternative : ('elif' | 'else' CHAINED_IF) expression 'then'? statements ;
guarded     : expression GUARD_ARROW statements ;
loopBody    : 'do'? statements endLoop ;
endIf       : 'fi' | 'end' 'if' ;
endLoop     : 'od' | 'end' ('for' | 'while') ;
arguments   : '(' (expression (',' expression)*)? ')' ;

// `*p.f` is `(*p).f`, as the course writes it.
place
    : place '[' expression (',' expression)* ']'                                  # ElementPlace
    | place ARROW NAME                                                            # ArrowPlace
    | DEREFERENCE place                                                           # PointedPlace
    | place '.' NAME                                                              # FieldPlace
    | NAME                                                                        # NamePlace
    | '(' place ')'                                                               # GroupPlace
    ;

expression
    : expression '[' expression (',' expression)* ']'                             # Element
    | expression ARROW NAME                                                       # Arrow
    | DEREFERENCE expression                                                      # Pointed
    | expression '.' NAME                                                         # Field
    | operator=('-' | '!') expression                                             # Prefix
    | expression operator=('*' | '/' | '%' | DIV | MOD) expression            # Binary
    | expression operator=('+' | '-') expression                                  # Binary
    | expression operator=('<' | '>' | AT_MOST | AT_LEAST) expression             # Binary
    | expression operator=('==' | '=' | UNEQUAL) expression                       # Binary
    | operator=NOT expression                                                     # Prefix
    | expression operator=('&&' | AND) expression                                 # Binary
    | expression operator=('||' | OR) expression                                  # Binary
    | ROUTINE_NAME arguments                                                      # FunctionCall
    | value=(INTEGER | REAL | CHARACTER | STRING | TRUE | FALSE | INF | 'null')   # Constant
    | NAME                                                                        # Name
    | '(' expression ')'                                                          # Group
    ;

ENUM : 'enum' ;  SYN : 'syn' ;  TUPLE : 'tuple' ;  OF : 'of' ;  ARRAY : 'array' ;  POINTER : 'pointer' ;
FUN : 'fun' ;  PROC : 'proc' ;  RET : 'ret' ;  WHERE : 'where' ;  END : 'end' ;  VAR : 'var' ;
IN : 'in' ;  OUT : 'out' ;  IN_OUT : 'in' ' '* '/' ' '* 'out' ;
SKIP_STATEMENT : 'skip' ;  ALLOC : 'alloc' ;  FREE : 'free' ;
IF : 'if' ;  THEN : 'then' ;  ELIF : 'elif' ;  ELSE : 'else' ;  FI : 'fi' ;
WHILE : 'while' ;  FOR : 'for' ;  TO : 'to' ;  DOWNTO : 'downto' ;  DO : 'do' ;  OD : 'od' ;
BASIC_TYPE : 'int' | 'real' | 'bool' | 'char' ;
TRUE : 'true' | 'True' ;  FALSE : 'false' | 'False' ;  INF : 'inf' | '∞' ;  NULL : 'null' ;

// The dialect's words are names wherever a program uses them as names.
TYPE : 'type' ;  ENUMERATE : 'enumerate' ;  IMPLEMENT : 'implement' ;  SPEC : 'spec' ;
NOT : 'not' | '¬' ;  AND : 'and' | '∧' ;  OR : 'or' | '∨' ;  DIV : 'div' | '÷' ;  MOD : 'mod' ;

OPEN : '(' ;  CLOSE : ')' ;  OPEN_BRACKET : '[' ;  CLOSE_BRACKET : ']' ;  BOX : '[]' | '□' ;
COMMA : ',' ;  SEMICOLON : ';' ;  COLON : ':' ;  BAR : '|' ;  DOT : '.' ;  RANGE : '..' ;
BECOMES : ':=' ;  ARROW : '->' | '→' | '⇒' ;
PLUS : '+' ;  MINUS : '-' ;  STAR : '*' ;  SLASH : '/' ;  PERCENT : '%' ;  BANG : '!' ;  BOTH : '&&' ;  EITHER : '||' ;
EQUALS : '=' ;  EQUAL : '==' ;  UNEQUAL : '!=' | '≠' ;  LESS : '<' ;  GREATER : '>' ;
AT_MOST : '<=' | '≤' ;  AT_LEAST : '>=' | '≥' ;

INTEGER   : [0-9]+ ;
REAL      : [0-9]+ '.' [0-9]+ ([eE] [+-]? [0-9]+)? ;
CHARACTER : '\'' (~['\\\r\n] | '\\' ~[\r\n] | [\uD800-\uDBFF] [\uDC00-\uDFFF]) '\'' ;
STRING    : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' ;
NAME      : LETTER (LETTER | [0-9'\u0300-\u036F\u2080-\u2089])* ;

fragment LETTER : [a-zA-Z_\u00AA\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0391-\u052F\u1E00-\u1EFF] ;

COMMENT          : ('//' ~[\r\n]* | '{-' .*? '-}' | '{' (~[\-}] ~'}'*)? '}') -> skip ;
UNCLOSED_COMMENT : '{-' | '{' ;
SPACE            : [ \t\r\n\f]+ -> skip ;
