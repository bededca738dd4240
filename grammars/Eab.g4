grammar Eab;

program : expression EOF ;

expression
    : operator=(SUC | PRED | ISZERO) operand=expression                           # Prefix
    | left=expression '*' right=expression                                        # Product
    | left=expression '+' right=expression                                        # Sum
    | 'if' condition=expression 'then' yes=expression 'else' no=expression        # If
    | 'let' NAME ('=' | ':=') bound=expression 'in' body=expression 'end'?        # Let
    | NUMBER                                                                      # Number
    | truth=(TRUE | FALSE)                                                        # Truth
    | NAME                                                                        # Name
    | '(' expression ')'                                                          # Group
    ;

type : name=(NAT | BOOL) ;

SUC    : 'suc' | 'succ' ;
PRED   : 'pred' ;
ISZERO : 'iszero' ;
TRUE   : 'true' | 'True' ;
FALSE  : 'false' | 'False' ;
NAT    : 'Nat' ;
BOOL   : 'Bool' ;

SEPARATOR   : ';' ;
UNSUPPORTED : 'raise' | 'try' ;
NUMBER      : [0-9]+ ;
NAME        : LETTER (LETTER | [0-9'\u0300-\u036F\u2080-\u2089])* ;

fragment LETTER : [a-zA-Z_\u00AA\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0391-\u03BA\u03BC-\u052F\u1E00-\u1EFF] ;

COMMENT          : ('//' ~[\r\n]* | '/*' .*? '*/' | '(*' .*? '*)' | '{-' .*? '-}') -> skip ;
UNCLOSED_COMMENT : '/*' | '(*' | '{-' ;
SPACE            : [ \t\r\n\f]+ -> skip ;
