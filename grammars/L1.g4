grammar L1;

program : expression EOF ;

expression
    : function=expression operand                                                   # Application
    | left=expression operator=(TIMES | DIVIDE) right=expression                    # Binary
    | left=expression operator=(PLUS | MINUS) right=expression                      # Binary
    | left=expression operator=(IS | EQ | NE | LT | LE | GT | GE) right=expression  # Comparison
    | NOT negated=expression                                                        # Not
    | left=expression operator=AND right=expression                                 # Binary
    | left=expression operator=OR right=expression                                  # Binary
    | MINUS NUMBER                                                                  # Negative
    | operand                                                                       # Plain
    ;

// What may follow a function. A sign may not, so f -1 is a subtraction.
operand
    : 'if' condition=expression 'then' yes=expression 'else' no=expression          # If
    | 'fn' (NAME ':' type | '(' NAME ':' type ')') GIVES body=expression            # Function
    | 'let' recursive='rec'? NAME ':' type IS bound=expression 'in' body=expression 'end'?  # Let
    | NUMBER                                                                        # Number
    | truth=(TRUE | FALSE)                                                          # Truth
    | NAME                                                                          # Name
    | '(' expression ')'                                                            # Group
    | '{' expression '}'                                                            # Group
    ;

type
    : <assoc=right> from=type ARROW to=type  # ArrowType
    | name=(INT | BOOL)                      # BasicType
    | '(' type ')'                           # GroupType
    ;

TIMES  : '*' ;
DIVIDE : '/' | 'div' ;
PLUS   : '+' ;
MINUS  : '-' ;
IS     : '=' ;
EQ     : '==' ;
NE     : '!=' | '<>' | '\u2260' ;
LT     : '<' ;
LE     : '<=' | '\u2264' ;
GT     : '>' ;
GE     : '>=' | '\u2265' ;
NOT    : 'not' | '\u00AC' ;
AND    : 'and' | '&&' | '\u2227' ;
OR     : 'or' | '||' | '\u2228' ;
GIVES  : '=>' | '\u21D2' | '\u27F9' ;
ARROW  : '->' | '-->' | '\u2192' | '\u27F6' ;
TRUE   : 'true' | 'True' ;
FALSE  : 'false' | 'False' ;
INT    : 'int' ;
BOOL   : 'bool' ;

SEPARATOR   : ';' ;
UNSUPPORTED : 'raise' | 'try' | 'nil' | 'match' | 'while' | '::' ;
NUMBER      : [0-9]+ ;
NAME        : LETTER (LETTER | [0-9'\u0300-\u036F\u2080-\u2089])* ;

fragment LETTER : [a-zA-Z_\u00AA\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0391-\u03BA\u03BC-\u052F\u1E00-\u1EFF] ;

// {-1} is a number in braces, so where a digit follows {- the next brace tells whether it is a comment.
COMMENT          : ('//' ~[\r\n]* | '/*' .*? '*/' | '(*' .*? '*)' | '{-' ('-}' | ~[0-9] .*? '-}' | [0-9] ~[{}]* '-}')) -> skip ;
UNCLOSED_COMMENT : '/*' | '(*' | '{-' ~[0-9] ;
SPACE            : [ \t\r\n\f]+ -> skip ;
