package codec

import (
	"encoding/xml"
	"errors"
	"io"

	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// XML returns a decoder of the text, which follows the encoding that the file declares unless the options name one.
func (in *Input) XML() *xml.Decoder {
	decoder := xml.NewDecoder(in)
	decoder.CharsetReader = func(name string, r io.Reader) (io.Reader, error) {
		if in.Options.Encoding != "" {
			return r, nil
		}
		return DecodeAs(name, r)
	}
	return decoder
}

// WalkXML calls enter at the start of each element and leave at its end, up to the end of the file. If enter reads the
// element itself, leave is not called for it. An error gets its line, and names the format if it is one of syntax.
func WalkXML(decoder *xml.Decoder, format string, enter func(e xml.StartElement, line int) error, leave func()) error {
	for {
		token, err := decoder.Token()
		line, _ := decoder.InputPos()
		switch token := token.(type) {
		case xml.StartElement:
			err = enter(token, line)
		case xml.EndElement:
			leave()
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return scan.Errorf(syntax.Line, "this %s file is not valid XML: %s", format, syntax.Msg)
		}
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return scan.Errorf(line, "%w", err)
		}
	}
}

// XMLAttribute returns the value of an element's attribute, or "" if it has none of that name.
func XMLAttribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
