package fingerprint

import (
	"crypto/sha256"
	"debug/elf"
	"io"
	"slices"
	"strings"
)

// aboutTheCode lists the sections of an executable that hold line numbers and facts of the build, and nothing that runs.
var aboutTheCode = []string{".gopclntab", ".go.module", ".go.buildinfo", ".go.fipsinfo"}

// Program returns a digest of the instructions and data of an executable in the ELF format of Linux.
// It stays the same if only comments have changed, and whether or not the executable has symbols.
func Program(path string) (string, error) {
	file, err := elf.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	sum := sha256.New()
	for _, section := range file.Sections {
		isLoaded := section.Flags&elf.SHF_ALLOC != 0 && section.Type == elf.SHT_PROGBITS
		if !isLoaded || slices.ContainsFunc(aboutTheCode, func(name string) bool { return strings.HasSuffix(section.Name, name) }) {
			continue
		}
		if _, err := io.Copy(sum, section.Open()); err != nil {
			return "", err
		}
	}
	return short(sum.Sum(nil)), nil
}
