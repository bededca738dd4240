grammar Imp;

command
    : <assoc=right> left=command ';' right=command                   # Sequence
    | left=command '||' right=command                                # Parallel
    | NAME ':=' expression                                           # Assignment
    | 'if' expression 'then' yes=command 'else' no=command 'end'     # If
    | 'while' expression 'do' command 'end'                          # While
    | 'skip'                                                         # Skip
    | '(' command ')'                                                # Block
    ;

expression
    : left=expression '*' right=expression                           # Product
    | left=expression '+' right=expression                           # Sum
    | left=expression '<' right=expression                           # Less
    | NUMBER                                                         # Number
    | ('true' | 'false')                                             # Truth
    | NAME                                                           # Read
    | '(' expression ')'                                             # Group
    ;

NUMBER : [0-9]+ ;
NAME   : [a-z] [a-z0-9]* ;
SPACE  : [ \t\r\n]+ -> skip ;
