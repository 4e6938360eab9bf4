-- Each engine has its own way to read a hexadecimal number, so this takes it digit by digit.
CREATE MACRO bits_of(key_text) AS
CAST(65536 AS BIGINT) * four_digits(md5(key_text), 1) + four_digits(md5(key_text), 5);

-- The value of four such digits.
CREATE MACRO four_digits(digits, place) AS
4096 * digit_at(digits, place) + 256 * digit_at(digits, place + 1)
+ 16 * digit_at(digits, place + 2) + digit_at(digits, place + 3);

-- The value of one.
CREATE MACRO digit_at(digits, place) AS
strpos('123456789abcdef', substr(digits, place, 1));

-- The exclusive or.
CREATE MACRO either_bit(these, those) AS
(these | those) - (these & those);
