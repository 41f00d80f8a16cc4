package suite

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
)

// Costs are the estimates that a suite's author gives, for a report to show beside its commands. Zero is unknown.
type Costs struct {
	// Full is the time of the full profile on one core.
	Full time.Duration
	// Data is the bytes to download for the suite's datasets.
	Data int64
}

func decodeCosts(n node) Costs {
	f := n.fields("costs", "full", "data")
	return Costs{Full: decodeWith(f.get("full"), ParseTime), Data: decodeWith(f.get("data"), ParseSize)}
}

// ParseSize reads a number of bytes with its unit, such as 100MB or 2GiB.
func ParseSize(text string) (int64, error) {
	bytes, err := humanize.ParseBytes(text)
	_, bare := strconv.ParseFloat(text, 64)
	if err != nil || bare == nil || strings.Contains(text, ",") || bytes == 0 || bytes > math.MaxInt64/2 {
		return 0, fmt.Errorf("a size is a positive number with a unit, such as 100MB or 2GiB, not %q", text)
	}
	return int64(bytes), nil
}
