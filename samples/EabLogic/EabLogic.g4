grammar EabLogic;

expression
    : operator=('suc' | 'pred' | 'iszero') operand=expression                   # Prefix
    | left=expression operator='*' right=expression                             # Infix
    | left=expression operator='+' right=expression                             # Infix
    | left=expression operator=('<' | '>' | '=') right=expression               # Infix
    | operator='not' operand=expression                                         # Prefix
    | left=expression operator='and' right=expression                           # Infix
    | left=expression operator='or' right=expression                            # Infix
    | 'if' condition=expression 'then' yes=expression 'else' no=expression      # If
    | 'let' NAME '=' bound=expression 'in' body=expression 'end'                # Let
    | NUMBER                                                                    # Number
    | ('true' | 'false')                                                        # Truth
    | NAME                                                                      # Name
    | '(' expression ')'                                                        # Group
    ;

NUMBER : [0-9]+ ;
NAME   : [a-z] [a-zA-Z0-9]* ;
SPACE  : [ \t\r\n]+ -> skip ;
