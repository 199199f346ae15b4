package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"golang.org/x/term"
)

// Confirming holds the flags of a command that changes many things.
type Confirming struct {
	DryRun bool `help:"Show the plan, and change nothing."`
	Yes    bool `help:"Do not ask. Required without a terminal."`
}

// Validate is called by kong.
func (c Confirming) Validate() error {
	if !c.DryRun && !c.Yes && !term.IsTerminal(int(os.Stdin.Fd())) {
		return errors.New("there is no terminal to ask on: pass --yes to go ahead, or --dry-run to see the plan")
	}
	return nil
}

// confirm shows a plan and waits for a yes.
func (c Confirming) confirm(ctx context.Context, plan string) error {
	if c.Yes {
		return nil
	}
	if !ask(ctx, plan+"Go ahead?") {
		return errors.New("nothing was changed")
	}
	return nil
}

// ask puts a question at the terminal. Anything but a yes is a no, and so is Ctrl-C.
func ask(ctx context.Context, question string) bool {
	if ctx.Err() != nil {
		return false
	}
	fmt.Fprint(os.Stderr, question, " [y/N] ")
	answers := make(chan string, 1)
	go func() {
		line, _ := bufio.NewReader(os.Stdin).ReadString('\n') // The end of input is a no.
		answers <- strings.ToLower(strings.TrimSpace(line))
	}()
	select {
	case answer := <-answers:
		return answer == "y" || answer == "yes"
	case <-ctx.Done():
		return false
	}
}
