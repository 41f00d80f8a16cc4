package cmd

import (
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/graph/reading"
)

// addReadingFlags adds those that say how to read a file.
func addReadingFlags(c *cobra.Command, options *reading.Options) {
	flags := c.Flags()
	flags.StringVar(&options.Format, "format", "",
		"the file's `FORMAT`, if it is not to be guessed: "+strings.Join(format.Names(), ", "))
	addSwitch(c, &options.Header, "header", "the table's first line is no data", "the table's first line is data")
	addSwitch(c, &options.RowNames, "row-names", "the table's first column only names its rows",
		"the table's first column is data")
	flags.Func("columns", "the columns `A,B[,W]` of the two ends and the weight, by heading or by position from 1",
		func(list string) error {
			columns, err := reading.ParseColumns(list)
			options.Columns = columns
			return err
		})
	flags.StringVar(&options.Encoding, "encoding", "", "the `NAME` of the file's code page, such as windows-1250")
}

// addSwitch adds --NAME and --no-NAME, which set an option that is otherwise left open.
func addSwitch(c *cobra.Command, option **bool, name, ifYes, ifNo string) {
	setTo := func(meaning bool) func(string) error {
		return func(text string) error {
			given, err := strconv.ParseBool(text)
			*option = new(given == meaning)
			return err
		}
	}
	c.Flags().BoolFunc(name, ifYes, setTo(true))
	c.Flags().BoolFunc("no-"+name, ifNo, setTo(false))
	c.MarkFlagsMutuallyExclusive(name, "no-"+name)
}

// warnOfReading prints the warnings of a report, which may be nil.
func warnOfReading(c *cobra.Command, name string, report *reading.Report) {
	if report == nil {
		return
	}
	for _, warning := range report.Warnings {
		c.PrintErrf("warning: %s: %s\n", name, warning)
	}
}

// warnOfFiles prints the first warnings that reading the files of suites gave, and counts the others.
func warnOfFiles(c *cobra.Command, warnings []string) {
	const most = 10
	for _, warning := range warnings[:min(len(warnings), most)] {
		c.PrintErrln("warning:", warning)
	}
	if len(warnings) > most {
		c.PrintErrf("warning: the report has %s on how files were read\n", plural(len(warnings)-most, "more warning"))
	}
}
