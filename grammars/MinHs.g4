grammar MinHs;

// The same as an expression, but the reader refuses fix in it.
program : expression EOF ;

expression
    : function=expression argument=expression                                  # Application
    | left=expression operator=TIMES right=expression                          # Binary
    | left=expression operator=(PLUS | MINUS) right=expression                 # Binary
    | left=expression operator=(IS | EQ | LT | LE | GT | GE) right=expression  # Comparison
    | 'if' condition=expression 'then' yes=expression 'else' no=expression     # If
    | LAMBDA (NAME HAS type | '(' NAME HAS type ')') (GIVES | '.') body=expression  # Lambda
    | 'recfun' NAME HAS type NAME+ (GIVES | IS) body=expression                # RecFun
    | 'let' NAME (HAS type | '(' type ')')? IS bound=expression 'in' body=expression 'end'?  # Let
    | 'fix' '(' type ',' NAME '.' (NAME '.')? body=expression ')'              # Fix
    | NUMBER                                                                   # Number
    | truth=(TRUE | FALSE)                                                     # Truth
    | NAME                                                                     # Name
    | '(' expression ')'                                                       # Group
    ;

type
    : <assoc=right> from=type ARROW to=type  # ArrowType
    | name=(NAT | BOOL)                      # BasicType
    | '(' type ')'                           # GroupType
    ;

TIMES  : '*' ;
PLUS   : '+' ;
MINUS  : '-' ;
IS     : '=' ;
EQ     : '==' ;
LT     : '<' ;
LE     : '<=' | '\u2264' ;
GT     : '>' ;
GE     : '>=' | '\u2265' ;
LAMBDA : 'lam' | 'fun' | '\u03BB' | '\\' ;
HAS    : '::' | ':' | '\u2237' ;
GIVES  : '=>' | '\u21D2' | '\u27F9' ;
ARROW  : '->' | '\u2192' | '\u27F6' ;
TRUE   : 'true' | 'True' ;
FALSE  : 'false' | 'False' ;
NAT    : 'Nat' ;
BOOL   : 'Bool' ;

SEPARATOR   : ';' ;
UNSUPPORTED : 'raise' | 'try' | 'case' | 'letrec' ;
NUMBER      : [0-9]+ ;
NAME        : LETTER (LETTER | [0-9'\u0300-\u036F\u2080-\u2089])* ;

fragment LETTER : [a-zA-Z_\u00AA\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0391-\u03BA\u03BC-\u052F\u1E00-\u1EFF] ;

COMMENT          : ('//' ~[\r\n]* | '/*' .*? '*/' | '(*' .*? '*)' | '{-' .*? '-}') -> skip ;
UNCLOSED_COMMENT : '/*' | '(*' | '{-' ;
SPACE            : [ \t\r\n\f]+ -> skip ;
