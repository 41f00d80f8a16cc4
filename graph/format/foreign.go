package format

import (
	"fmt"
	"regexp"
)

// sniffLength is how much of a file's start refuseForeign needs.
const sniffLength = 512

// foreign lists the files that people take for Matrix Market, with what to do about each.
var foreign = []struct {
	magic        string
	offset       int
	name, remedy string
}{
	{"ustar", 257, "a tar archive", "unpack it and name the .mtx file inside"},
	{"PK\x03\x04", 0, "a zip archive", "unpack it and name the .mtx file inside"},
	{"BZh", 0, "compressed with bzip2", "decompress it first"},
	{"\xfd7zXZ", 0, "compressed with xz", "decompress it first"},
	{"\x28\xb5\x2f\xfd", 0, "compressed with zstd", "decompress it first"},
	{"MATLAB ", 0, "a MATLAB file", "use the Matrix Market version"},
	{"version https://git-lfs", 0, "a Git LFS pointer", "fetch the file itself with git lfs pull"},
}

// rutherfordBoeing matches a title, a line of counts, and a line that starts with a type such as rsa.
var rutherfordBoeing = regexp.MustCompile(`\A[^%\n][^\n]*\n[ \d]+\r?\n(?i:[rcpiq][suhzr][ae]) +\d`)

func refuseForeign(head []byte) error {
	for _, f := range foreign {
		if end := f.offset + len(f.magic); len(head) >= end && string(head[f.offset:end]) == f.magic && head[0] != '%' {
			return fmt.Errorf("this is %s: %s", f.name, f.remedy)
		}
	}
	if rutherfordBoeing.Match(head) {
		return fmt.Errorf("this is a Harwell-Boeing or Rutherford-Boeing file: use the Matrix Market version")
	}
	return nil
}
