package codec

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"

	"github.com/matchbench/matchbench/internal/text"
)

// maxZstdWindow is what zstd itself allows unasked. A frame declares its window, and that is allocated.
const maxZstdWindow = 128 << 20

var compressions = []struct {
	name, extension string
	magic           []string
	reader          func(io.Reader) (io.Reader, error)
	writer          func(io.Writer) (io.WriteCloser, error)
}{{
	"gzip", ".gz", []string{"\x1f\x8b"},
	func(r io.Reader) (io.Reader, error) { return gzip.NewReader(r) },
	func(w io.Writer) (io.WriteCloser, error) { return gzip.NewWriter(w), nil },
}, {
	"zstd", ".zst", []string{"\x28\xb5\x2f\xfd", "\x50\x2a\x4d\x18"}, // pzstd starts with a frame to skip.
	func(r io.Reader) (io.Reader, error) {
		// With a concurrency of 1 it starts no goroutine, and so needs no Close.
		return zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxZstdWindow))
	},
	func(w io.Writer) (io.WriteCloser, error) { return zstd.NewWriter(w) },
}}

// SplitExtension returns the extension of a name's format, in small letters, and what compresses a file of that name,
// or nil.
func SplitExtension(name string) (extension string, compress func(io.Writer) (io.WriteCloser, error)) {
	name = strings.ToLower(name)
	for _, c := range compressions {
		if plain, ok := strings.CutSuffix(name, c.extension); ok {
			return filepath.Ext(plain), c.writer
		}
	}
	return filepath.Ext(name), nil
}

// unwrap removes the compression and the text encoding, both found by content unless a code page is named.
// It also returns the start of the text.
func unwrap(r io.Reader, codePage string) (plain io.Reader, head []byte, err error) {
	in, err := decompress(bufio.NewReader(r))
	if err != nil {
		return nil, nil, err
	}
	head, err = in.Peek(512)
	if len(head) == 0 && !errors.Is(err, io.EOF) {
		return nil, nil, err
	}
	if err := refuseBinary(head); err != nil {
		return nil, nil, err
	}
	plain = text.Decode(in)
	if codePage != "" {
		plain, err = DecodeAs(codePage, plain)
		if err != nil {
			return nil, nil, err
		}
	}
	decoded := bufio.NewReaderSize(plain, headLength)
	head, err = decoded.Peek(headLength)
	if err == nil {
		head = head[:max(bytes.LastIndexAny(head, "\r\n"), headLength/2)] // without a line that is cut short
	} else if !errors.Is(err, io.EOF) {
		return nil, nil, err
	}
	return decoded, bytes.Clone(head), nil
}

func decompress(in *bufio.Reader) (*bufio.Reader, error) {
	magic, _ := in.Peek(4) // A read error comes back at the next read.
	for _, c := range compressions {
		for _, prefix := range c.magic {
			if !bytes.HasPrefix(magic, []byte(prefix)) {
				continue
			}
			plain, err := c.reader(in)
			if err != nil {
				return nil, fmt.Errorf("damaged %s data: %w", c.name, err)
			}
			return bufio.NewReader(blamed{plain, c.name}), nil
		}
	}
	return in, nil
}

// DecodeAs returns a text in the named encoding as UTF-8. The forms of Unicode pass through, since [Open] finds and
// decodes them itself.
func DecodeAs(name string, r io.Reader) (io.Reader, error) {
	if strings.HasPrefix(strings.ToLower(name), "utf") {
		return r, nil
	}
	for _, find := range []func(string) (encoding.Encoding, error){htmlindex.Get, ianaindex.IANA.Encoding} {
		if page, err := find(name); err == nil && page != nil {
			return page.NewDecoder().Reader(r), nil
		}
	}
	return nil, fmt.Errorf("unknown encoding %q: give a name such as windows-1250, latin1, macintosh, shift_jis or gbk",
		name)
}

// headLength is how much of a file's start decides its format.
const headLength = 1 << 16

// blamed says that a read error comes from the compressed stream.
type blamed struct {
	io.Reader
	compression string
}

func (b blamed) Read(p []byte) (int, error) {
	n, err := b.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = fmt.Errorf("damaged or incomplete %s data: %w", b.compression, err)
	}
	return n, err
}
