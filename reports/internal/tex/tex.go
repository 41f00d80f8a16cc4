// Package tex keeps a user's text as text in LaTeX.
package tex

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// commands has the characters that mean something to TeX, or that pdfLaTeX has only as mathematics.
// Brackets and the star would be read as options after \\.
var commands = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'[': "{[}", ']': "{]}", '*': "{*}", '`': `\textasciigrave{}`, '"': `{\ttfamily\char34}`,
	'ℐ': `$\mathcal{I}$`, '𝒥': `$\mathcal{J}$`, '′': `$'$`, '×': `$\times$`, '−': `$-$`, '≤': `$\le$`, '≥': `$\ge$`, '≠': `$\ne$`,
	'√': `$\surd$`, '≈': `$\approx$`, '∞': `$\infty$`, '→': `$\to$`, '±': `$\pm$`, 'ο': "o", 'ε': `$\varepsilon$`,
}

// greek names the letters that have a command.
var greek = map[rune]string{
	'α': "alpha", 'β': "beta", 'γ': "gamma", 'δ': "delta", 'ζ': "zeta", 'η': "eta", 'θ': "theta", 'ι': "iota", 'κ': "kappa",
	'λ': "lambda", 'μ': "mu", 'ν': "nu", 'ξ': "xi", 'π': "pi", 'ρ': "rho", 'σ': "sigma", 'τ': "tau", 'υ': "upsilon",
	'φ': "varphi", 'χ': "chi", 'ψ': "psi", 'ω': "omega", 'Γ': "Gamma", 'Δ': "Delta", 'Θ': "Theta", 'Λ': "Lambda",
	'Ξ': "Xi", 'Π': "Pi", 'Σ': "Sigma", 'Φ': "Phi", 'Ψ': "Psi", 'Ω': "Omega",
}

// A piece is a run of raised or of lowered digits, or any one character.
var piece = regexp.MustCompile(`(?s)([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)|([₀-₉]+)|.`)

// Escape returns LaTeX that prints the text, in one paragraph. A character that pdfLaTeX lacks
// is printed there as its code, such as [U+6F22], and as itself by XeLaTeX and LuaLaTeX.
func Escape(text string) string {
	var out strings.Builder
	var previous string
	for _, match := range piece.FindAllStringSubmatch(norm.NFC.String(text), -1) {
		switch {
		case match[1] != "":
			out.WriteString("$^{" + strings.ReplaceAll(norm.NFKC.String(match[1]), "−", "-") + "}$")
		case match[2] != "":
			out.WriteString("$_{" + norm.NFKC.String(match[2]) + "}$")
		case match[0] == previous && strings.ContainsAny(previous, "-,'"): // Two of these would become a dash or a quotation mark.
			out.WriteString("{}" + previous)
		default:
			out.WriteString(escapeRune([]rune(match[0])[0]))
		}
		previous = match[0]
	}
	return out.String()
}

func escapeRune(r rune) string {
	const lastLatin, missingLatin, punctuation = 'ž', "ĦħĸĿŀŉŦŧ", "–—‘’“”„…†‡•€ȘșȚț"
	switch {
	case commands[r] != "":
		return commands[r]
	case greek[r] != "":
		return `$\` + greek[r] + `$`
	case unicode.IsSpace(r) || unicode.IsControl(r):
		return " "
	case r <= lastLatin && !strings.ContainsRune(missingLatin, r) || strings.ContainsRune(punctuation, r):
		return string(r)
	}
	return fmt.Sprintf(`{\ifdefined\Umathchar %c\else[U+%04X]\fi}`, r, r)
}

// Number returns LaTeX for a number as Go writes it, with a true minus sign and a power of ten.
func Number(text string) string {
	digits, exponent, isScientific := strings.Cut(strings.ToLower(text), "e")
	digits = strings.Replace(digits, "-", `\ensuremath{-}`, 1)
	power, err := strconv.Atoi(exponent)
	if !isScientific || err != nil {
		return digits
	}
	return fmt.Sprintf(`%s\ensuremath{{}\times10^{%d}}`, digits, power)
}

// Comment returns the text as one line of comment.
func Comment(text string) string {
	return "% " + strings.Join(
		strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }),
		" ",
	) + "\n"
}
