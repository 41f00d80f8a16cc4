package harness

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A Value is a number, a truth value or a text. Values are comparable, and a
// whole number is the same Value whether it was given as an integer or not.
type Value struct {
	kind   valueKind
	number float64
	text   string
}

type valueKind uint8

const (
	noValue valueKind = iota
	numberValue
	truthValue
	textValue
)

// maxExactInt bounds the integers that a float64, and so a Value or a JSON reader, holds exactly.
const maxExactInt = 1 << 53

// Scalar is the set of types that a parameter can have.
type Scalar interface {
	int | float64 | bool | string
}

// ValueOf returns x as a Value.
func ValueOf[T Scalar](x T) Value { return decodeValue(x) }

// decodeValue takes what a JSON decoder or a Scalar holds. Anything else is no value.
func decodeValue(x any) Value {
	switch x := x.(type) {
	case int:
		return Value{kind: numberValue, number: float64(x)}
	case float64:
		return Value{kind: numberValue, number: x}
	case bool:
		return Value{kind: truthValue, text: strconv.FormatBool(x)}
	case string:
		return Value{kind: textValue, text: x}
	}
	return Value{}
}

// Number returns the value if it is a number.
func (v Value) Number() (float64, bool) { return v.number, v.kind == numberValue }

// IsZero reports whether v holds nothing.
func (v Value) IsZero() bool { return v.kind == noValue }

func (v Value) isInt() bool {
	return v.kind == numberValue && v.number == math.Trunc(v.number) && math.Abs(v.number) <= maxExactInt
}

// String returns the value as a suite would write it, without quotes.
func (v Value) String() string {
	switch {
	case v.isInt():
		return strconv.FormatFloat(v.number, 'f', 0, 64)
	case v.kind == numberValue:
		return strconv.FormatFloat(v.number, 'g', -1, 64)
	}
	return v.text
}

// MarshalJSON writes the value as a JSON number, truth value or string.
func (v Value) MarshalJSON() ([]byte, error) {
	switch v.kind {
	case noValue:
		return []byte("null"), nil
	case textValue:
		return json.Marshal(v.text)
	default:
		return []byte(v.String()), nil
	}
}

// UnmarshalJSON is the inverse of MarshalJSON.
func (v *Value) UnmarshalJSON(data []byte) error {
	var x any
	if err := json.Unmarshal(data, &x); err != nil {
		return err
	}
	if *v = decodeValue(x); v.IsZero() && !bytes.Equal(data, []byte("null")) {
		return fmt.Errorf("%s is not a parameter value", data)
	}
	return nil
}

// Args gives values to parameters by name.
type Args map[string]Value

// String returns the arguments in order of name, as in "n=10, p=0.5".
func (a Args) String() string {
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(a)) {
		parts = append(parts, name+"="+a[name].String())
	}
	return strings.Join(parts, ", ")
}

// A Call names a step or a generator and the arguments that differ from its defaults.
type Call struct {
	Name string `json:"name"`
	Args Args   `json:"args,omitempty"`
}

// String returns the call as a pipeline writes it, as in "scale: {iterations: 5}".
func (c Call) String() string {
	if len(c.Args) == 0 {
		return c.Name
	}
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(c.Args)) {
		value := c.Args[name]
		written := value.String()
		if value.kind == textValue && !validName.MatchString(written) {
			written = strconv.Quote(written)
		}
		parts = append(parts, name+": "+written)
	}
	return c.Name + ": {" + strings.Join(parts, ", ") + "}"
}

// A Pipeline is a sequence of calls to steps.
type Pipeline []Call

// String returns the pipeline as the --pipeline flag takes it.
func (p Pipeline) String() string {
	parts := make([]string, len(p))
	for i, call := range p {
		parts[i] = call.String()
	}
	return strings.Join(parts, ", ")
}
