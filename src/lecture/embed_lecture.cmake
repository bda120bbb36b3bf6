# Writes OUTPUT, a C file that holds the bytes of FILE as the built-in lecture.
file(READ "${FILE}" hex HEX)
string(REGEX REPLACE "(................................)" "\\1\n" hex "${hex}")
string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${hex}")
file(WRITE "${OUTPUT}"
     "#include \"lecture_text.h\"\nconst unsigned char lecture_text[] = {\n${bytes}0};\n")
