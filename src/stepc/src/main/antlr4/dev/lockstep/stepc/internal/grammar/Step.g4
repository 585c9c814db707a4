// The subset of OpenCL C 1.2 that steps are written in. docs/steps.md describes it.
grammar Step;

unit : item* EOF;

item
    : '#include' STRING                                        # Include
    | '#define' NAME primary                                   # Define
    | 'typedef' TYPE TYPE ';'                                  # Typedef
    | 'typedef' 'struct' '{' (parameter ';')+ '}' TYPE ';'     # Struct
    | function                                                 # Definition
    ;

function : KERNEL? TYPE NAME open='(' (parameter (',' parameter)*)? ')' block;
parameter : CONST? GLOBAL? CONST? TYPE POINTER? NAME;
block : '{' statement* '}';

statement
    : block                                                              # Nested
    | declaration ';'                                                    # Declare
    | TYPE NAME '[' expression ']' ';'                                   # DeclareArray
    | TYPE NAME '=' '{' initial (',' initial)* ','? '}' ';'              # DeclareRecord
    | assignment ';'                                                     # Assign
    | call ';'                                                           # Perform
    | 'if' '(' expression ')' statement ('else' statement)?              # If
    | 'while' '(' expression ')' statement                               # While
    | 'do' statement 'while' '(' expression ')' ';'                      # DoWhile
    | 'for' '(' declaration? ';' expression? ';' updates? ')' statement  # For
    | jump=('break' | 'continue') ';'                                    # Jump
    | 'return' expression? ';'                                           # Return
    ;

declaration : CONST? TYPE NAME ('=' expression)?;
initial : ('.' NAME '=')? expression;
updates : assignment (',' assignment)*;
assignment
    : place op=('=' | '+=' | '-=' | '*=' | '/=' | '%=' | '&=' | '|=' | '^=' | '<<=' | '>>=') expression
    | place op=('++' | '--')
    | op=('++' | '--') place
    ;
place : NAME member* ('[' expression ']')?;
member : op=('.' | '->') NAME;
call : NAME '(' (expression (',' expression)*)? ')';

expression
    : primary                                                  # Simple
    | op=('-' | '!' | '~') expression                          # Unary
    | '(' TYPE ')' expression                                  # Cast
    | expression op=(POINTER | '/' | '%') expression           # Binary
    | expression op=('+' | '-') expression                     # Binary
    | expression op=('<<' | '>>') expression                   # Binary
    | expression op=('<' | '<=' | '>' | '>=') expression       # Binary
    | expression op=('==' | '!=') expression                   # Binary
    | expression op='&' expression                             # Binary
    | expression op='^' expression                             # Binary
    | expression op='|' expression                             # Binary
    | expression op='&&' expression                            # Binary
    | expression op='||' expression                            # Binary
    | <assoc=right> expression '?' expression ':' expression   # Choice
    ;

primary
    : NUMBER              # Number
    | CHARACTER           # Character
    | call                # Invoke
    | place               # Read
    | '&' place           # Address
    | '(' expression ')'  # Bracketed
    ;

KERNEL : '__'? 'kernel';
GLOBAL : '__'? 'global';
CONST : 'const';
POINTER : '*';
// Types outside the subset are tokens too, so that the error can name them.
TYPE
    : 'void' | 'bool' | 'u'? ('char' | 'short' | 'int' | 'long') [0-9]*
    | ('float' | 'double') [0-9]* | 'half' | [a-z] [a-z0-9_]* '_t'
    ;
RESERVED
    : 'switch' | 'case' | 'default' | 'goto' | 'union' | 'enum' | 'static' | 'inline' | 'extern' | 'auto'
    | 'register' | 'restrict' | 'volatile' | 'signed' | 'unsigned' | 'sizeof' | 'local' | 'constant' | 'private'
    | 'generic' | 'pipe' | 'uniform' | 'read_only' | 'write_only' | 'read_write' | '_' [a-zA-Z0-9_]* | '#' [a-z]+
    ;
NAME : [a-zA-Z] [a-zA-Z0-9_]*;
NUMBER : ('0' [xX] [0-9a-fA-F]+ | [0-9]+) [uU]? [lL]?;
CHARACTER : '\'' [ -&(-[\]-~] '\'';
STRING : '"' ~["\r\n]* '"';
SPACE : ([ \t\r\n]+ | '//' ~[\r\n]* | '/*' .*? '*/') -> channel(HIDDEN);
OTHER : .;
