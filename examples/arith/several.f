/* Each term ends with a semicolon,
   and gets its own result. */

false;
if iszero 0 then 2 else 0;

succ (succ (pred 3));   /* numerals are chains of succ */
iszero (pred (succ 0));
