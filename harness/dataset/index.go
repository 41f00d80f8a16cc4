package dataset

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
)

// A listing is a dataset as its collection has it.
type listing struct {
	path    string             // of the dataset's name
	address string             // after the collection's home
	facts   map[string]float64 // by IndexColumns, or nil if the collection has no index
}

// IndexColumns names what the index of SuiteSparse says of each matrix, in its order.
func IndexColumns() []string {
	return []string{
		"rows", "cols", "nonzeros", "real", "binary", "geometric",
		"positive_definite", "pattern_symmetry", "numerical_symmetry",
	}
}

const suiteSparseIndex = "files/ssstats.csv"

var safeName = regexp.MustCompile(`^\w[\w.+-]*$`)

// readIndex reads ssstats.csv: the number of matrices, a date, and then for each matrix its group, its name and the columns.
func readIndex(r io.Reader) ([]listing, error) {
	in := csv.NewReader(r)
	in.FieldsPerRecord, in.LazyQuotes = -1, true
	records, err := in.ReadAll()
	if err != nil {
		return nil, err
	}
	if len(records) < 2 || strings.TrimSpace(records[0][0]) != strconv.Itoa(len(records)-2) {
		return nil, errors.New("its first line is not the number of matrices that it lists")
	}
	var listings []listing
	for i, record := range records[2:] {
		if len(record) < 2+len(IndexColumns()) || !safeName.MatchString(record[0]) || !safeName.MatchString(record[1]) {
			return nil, fmt.Errorf("line %d is not a group, a name and %d numbers", i+3, len(IndexColumns()))
		}
		l := listing{path: record[0] + "/" + record[1], facts: map[string]float64{}}
		for j, column := range IndexColumns() {
			if l.facts[column], err = strconv.ParseFloat(strings.TrimSpace(record[2+j]), 64); err != nil {
				return nil, fmt.Errorf("line %d: %s is %.40q, which is not a number", i+3, column, record[2+j])
			}
		}
		l.address = "MM/" + l.path + ".tar.gz"
		listings = append(listings, l)
	}
	return listings, nil
}

// frosttTensors stands in for an index, which FROSTT does not have.
var frosttTensors = []listing{
	{path: "amazon-reviews", address: "amazon/amazon-reviews.tns.gz"},
	{path: "chicago-crime-comm", address: "chicago-crime/comm/chicago-crime-comm.tns.gz"},
	{path: "chicago-crime-geo", address: "chicago-crime/geo/chicago-crime-geo.tns.gz"},
	{path: "delicious-4d", address: "delicious/delicious-4d.tns.gz"},
	{path: "enron", address: "enron/enron.tns.gz"},
	{path: "lbnl-network", address: "lbnl-network/lbnl-network.tns.gz"},
	{path: "nell-2", address: "nell/nell-2.tns.gz"},
	{path: "nips", address: "nips/nips.tns.gz"},
	{path: "uber", address: "uber-pickups/uber.tns.gz"},
}
