grammar Arith;

program : term EOF ;

term
    : 'if' condition=term 'then' yes=term 'else' no=term    # If
    | operator=(SUCC | PRED | ISZERO) operand=term          # Prefix
    | truth=(TRUE | FALSE)                                  # Truth
    | NUMBER                                                # Number
    | '(' term ')'                                          # Group
    ;

type : name=(NAT | BOOL) ;

SUCC   : 'succ' ;
PRED   : 'pred' ;
ISZERO : 'iszero' ;
TRUE   : 'true' | 'True' | 'T' ;
FALSE  : 'false' | 'False' | 'F' ;
NAT    : 'Nat' ;
BOOL   : 'Bool' ;

SEPARATOR : ';' ;
NUMBER    : [0-9]+ ;

// Arith has no variables, so every other word is foreign to it.
UNSUPPORTED : [a-zA-Z_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F] [a-zA-Z_0-9\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F]* ;

COMMENT          : ('//' ~[\r\n]* | '/*' .*? '*/' | '(*' .*? '*)' | '{-' .*? '-}') -> skip ;
UNCLOSED_COMMENT : '/*' | '(*' | '{-' ;
SPACE            : [ \t\r\n\f]+ -> skip ;
