// Package text turns the bytes of a user's file into UTF-8.
package text

import (
	"bufio"
	"bytes"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns r as UTF-8 without a byte-order mark. UTF-16 and UTF-32 are
// known by their mark, or by the zero bytes of a first character from ASCII.
// Anything else passes through unchanged.
func Decode(r io.Reader) *bufio.Reader {
	in := bufio.NewReader(r)
	head, _ := in.Peek(4) // A read error comes back at the next read.
	if wide := wideEncoding(head); wide != nil {
		return bufio.NewReader(wide.NewDecoder().Reader(in))
	}
	if mark := []byte("\ufeff"); bytes.HasPrefix(head, mark) {
		_, _ = in.Discard(len(mark)) // The bytes are in the buffer.
	}
	return in
}

func wideEncoding(head []byte) encoding.Encoding {
	if len(head) < 4 {
		return nil
	}
	switch {
	case head[0] != 0 && head[2] == 0 && head[3] == 0 && (head[1] == 0 || head[1] == 0xfe):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case head[0] == 0 && head[1] == 0 && head[3] != 0:
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case head[0] == 0xff && head[1] == 0xfe, head[0] != 0 && head[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case head[0] == 0xfe && head[1] == 0xff, head[0] == 0 && head[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}
