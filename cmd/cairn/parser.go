package main

import (
	"errors"
	"fmt"
	"os"
	"reflect"
	"strings"
	"time"

	"github.com/alecthomas/kong"

	"cairn/storage/typed"
)

func newParser(cli *commandLine) *kong.Kong {
	return kong.Must(cli, kong.Name("cairn"), kong.DefaultEnvars("CAIRN"),
		kong.Description("A self-hosted object store in which a deletion can be undone."),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true, FlagsLast: true}),
		kong.ValueFormatter(describeValue),
		kong.TypeMapper(reflect.TypeFor[time.Duration](), readWith(typed.Duration)),
		kong.TypeMapper(reflect.TypeFor[int](), readWith(typed.Count)),
		kong.TypeMapper(reflect.TypeFor[int64](), readWith(typed.Count)),
		kong.NamedMapper("name", kong.MapperFunc(readName)),
		kong.TypeMapper(reflect.TypeFor[byteRate](), readWith(readByteRate)))
}

// byteRate is a flag in bytes a second, such as 32MiB.
type byteRate int64

func readByteRate(text string) (int64, error) { return typed.Size(strings.TrimSuffix(text, "/s")) }

// readWith lets flags take what the console's fields take, such as 7d.
func readWith[T ~int64](read func(string) (T, error)) kong.MapperFunc {
	return func(ctx *kong.DecodeContext, target reflect.Value) error {
		var text string
		if err := ctx.Scan.PopValueInto("value", &text); err != nil {
			return err
		}
		value, err := read(text)
		target.SetInt(int64(value))
		return err
	}
}

// readName reads a name or an id, and trims the spaces that often come with a pasted one.
func readName(ctx *kong.DecodeContext, target reflect.Value) error {
	var text string
	if err := ctx.Scan.PopValueInto("name", &text); err != nil {
		return err
	}
	target.SetString(strings.TrimSpace(text))
	if target.String() == "" {
		return errors.New("the name is empty")
	}
	return nil
}

// describeValue ends a flag's help with its default and its variable.
func describeValue(value *kong.Value) string {
	text := value.Help
	if value.HasDefault {
		text += " Default: " + value.Default + "."
	}
	for _, name := range value.Tag.Envs {
		text += " ($" + name + ")"
	}
	return text
}

// explainUsageError prints the error, and points to the help of the command that was meant. A bare `cairn` gets
// the help itself.
func explainUsageError(err error) {
	meant := "cairn"
	if wrong, ok := errors.AsType[*kong.ParseError](err); ok && wrong.Context != nil {
		if len(wrong.Context.Args) == 0 {
			wrong.Context.Stdout = os.Stderr
			_ = wrong.Context.PrintUsage(false)
			return
		}
		if command := wrong.Context.Selected(); command != nil {
			meant = command.FullPath()
		}
	}
	fmt.Fprintf(os.Stderr, "cairn: %v\nSee %s --help.\n", err, meant)
}
