package plan

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"io"
	"os"
	"strconv"

	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
)

// An Instance says how to get one: from a generator or from a file.
type Instance struct {
	Generator *harness.Call `json:"generator,omitempty"`
	Path      string        `json:"path,omitempty"`
	// Digest is the SHA-256 of the file, or is empty if any content will do.
	Digest string `json:"sha256,omitempty"`
	// Text, unless it is empty, is the instance itself: number Part, from 1, of those in the file. Digest is then its own.
	Text string `json:"text,omitempty"`
	Part int    `json:"part,omitempty"`
	// Reading says how to read the file.
	Reading reading.Options `json:"reading,omitzero"`
	harness.Variation
	// Seed is for the generator and for the variation.
	Seed uint64 `json:"seed,omitempty"`
}

// Key identifies the instance. A file's name has no part in it.
func (i Instance) Key() string {
	return digest(i.origin(), i.variation()+i.options(), strconv.FormatUint(i.Seed, 10))
}

// options is empty unless one for reading is set, so that a file without any has the key that it always had.
func (i Instance) options() string {
	if i.Reading.IsZero() {
		return ""
	}
	text, _ := json.Marshal(i.Reading) // It holds texts and truth values alone.
	return string(text)
}

// variation names only the fields that are set, so that a new kind of variation changes no seed.
func (i Instance) variation() string {
	text, _ := json.Marshal(i.Variation) // It holds whole numbers and truth values alone.
	return string(text)
}

func (i Instance) origin() string {
	if i.Generator != nil {
		return i.Generator.String()
	}
	return i.Digest
}

func (i Instance) sample(suiteSeed uint64, number int) Instance {
	if i.Generator != nil || i.IsRandom() {
		i.Seed = deriveSeed(suiteSeed, i.origin(), strconv.Itoa(number))
	}
	return i
}

// FileDigest returns the SHA-256 of a file, in hexadecimal.
func FileDigest(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	sum := sha256.New()
	if _, err := io.Copy(sum, file); err != nil {
		return "", err
	}
	return hex.EncodeToString(sum.Sum(nil)), nil
}

func hash(parts []string) [sha256.Size]byte {
	var message []byte
	for _, part := range parts {
		message = append(binary.AppendUvarint(message, uint64(len(part))), part...)
	}
	return sha256.Sum256(message)
}

func digest(parts ...string) string {
	sum := hash(parts)
	return hex.EncodeToString(sum[:16])
}

// deriveSeed returns 53 bits, which a JSON reader holds exactly.
func deriveSeed(seed uint64, parts ...string) uint64 {
	sum := hash(append(parts, strconv.FormatUint(seed, 10)))
	return binary.BigEndian.Uint64(sum[:]) >> 11
}
