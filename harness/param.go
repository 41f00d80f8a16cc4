package harness

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/internal/nearest"
)

// A Param declares a parameter of type T, and reads it from the arguments of a
// call. It is required unless [Param.Default] or [Param.Optional] says otherwise.
type Param[T Scalar] struct {
	spec ParamSpec
}

// Int declares a parameter that is a whole number.
func Int(name, doc string) Param[int] { return declare[int](name, "integer", doc) }

// Float declares a parameter that is a finite number.
func Float(name, doc string) Param[float64] { return declare[float64](name, "number", doc) }

// Bool declares a parameter that is true or false.
func Bool(name, doc string) Param[bool] { return declare[bool](name, "boolean", doc) }

// Text declares a parameter that is any text.
func Text(name, doc string) Param[string] { return declare[string](name, "text", doc) }

// Choice declares a parameter that is one of the given words. The first is the default.
func Choice(name, doc, first string, others ...string) Param[string] {
	p := Text(name, doc).Default(first)
	p.spec.Choices = append([]string{first}, others...)
	return p
}

func declare[T Scalar](name, typeName, doc string) Param[T] {
	return Param[T]{ParamSpec{Name: name, Type: typeName, Doc: doc, Required: true}}
}

// Default returns the parameter with a value for calls that give none.
func (p Param[T]) Default(value T) Param[T] {
	p.spec.Default, p.spec.Required = ValueOf(value), false
	return p
}

// Optional returns the parameter as one that a call may leave without a value.
func (p Param[T]) Optional() Param[T] {
	p.spec.Required = false
	return p
}

// AtLeast returns the parameter with a least value.
func (p Param[T]) AtLeast(least T) Param[T] {
	p.spec.Min = ValueOf(least)
	return p
}

// Between returns the parameter with a least and a greatest value.
func (p Param[T]) Between(least, greatest T) Param[T] {
	p.spec.Min, p.spec.Max = ValueOf(least), ValueOf(greatest)
	return p
}

// Spec describes the parameter without its Go type.
func (p Param[T]) Spec() ParamSpec { return p.spec }

// In returns the parameter's value in args: the given one, else the default, else zero.
func (p Param[T]) In(args Args) T {
	value, given := args[p.spec.Name]
	if !given {
		value = p.spec.Default
	}
	var result T
	switch out := any(&result).(type) {
	case *int:
		*out = int(value.number)
	case *float64:
		*out = value.number
	case *bool:
		*out = value == ValueOf(true)
	case *string:
		*out = value.text
	}
	return result
}

// IsSet reports whether args give a value to an optional parameter.
func (p Param[T]) IsSet(args Args) bool { return !args[p.spec.Name].IsZero() }

// Params lists the parameters of a plugin, whatever their types.
type Params []interface{ Spec() ParamSpec }

// A ParamSpec describes a parameter.
type ParamSpec struct {
	Name     string   `json:"name"`
	Type     string   `json:"type"` // integer, number, boolean or text
	Doc      string   `json:"doc"`
	Required bool     `json:"required"`
	Default  Value    `json:"default,omitzero"`
	Min      Value    `json:"min,omitzero"`
	Max      Value    `json:"max,omitzero"`
	Choices  []string `json:"choices,omitempty"`
}

// Parse reads a value of the parameter as a user writes it.
func (p ParamSpec) Parse(written string) (Value, error) {
	value := ValueOf(written)
	if p.Type != "text" {
		value = ParseValue(written)
	}
	return value, p.check(value)
}

// ParseValue reads a finite number or a truth value. Anything else is text.
func ParseValue(written string) Value {
	if x, err := strconv.ParseFloat(strings.ReplaceAll(written, "_", ""), 64); err == nil && !math.IsInf(x, 0) && !math.IsNaN(x) {
		return ValueOf(x)
	}
	if strings.EqualFold(written, "true") || strings.EqualFold(written, "false") {
		return ValueOf(strings.EqualFold(written, "true"))
	}
	return ValueOf(written)
}

func (p ParamSpec) check(v Value) error {
	switch {
	case p.Type == "integer" && !v.isInt():
		return fmt.Errorf("%s must be a whole number, not %q", p.Name, v)
	case p.Type == "number" && v.kind != numberValue:
		return fmt.Errorf("%s must be a number, not %q", p.Name, v)
	case p.Type == "boolean" && v.kind != truthValue:
		return fmt.Errorf("%s must be true or false, not %q", p.Name, v)
	case p.Choices != nil && !slices.Contains(p.Choices, v.text):
		return nearest.Unknown(p.Name, v.String(), p.Choices)
	case !p.Min.IsZero() && v.number < p.Min.number:
		return fmt.Errorf("%s must be at least %v, not %v", p.Name, p.Min, v)
	case !p.Max.IsZero() && v.number > p.Max.number:
		return fmt.Errorf("%s must be at most %v, not %v", p.Name, p.Max, v)
	}
	return nil
}
