package main

import (
	"bufio"
	"context"
	"fmt"
	"os"

	"golang.org/x/term"
)

// readSecret reads one line of standard input. On a terminal, it prompts and does not echo what is typed.
func readSecret(ctx context.Context, name string) (string, error) {
	fd := int(os.Stdin.Fd())
	read := readLine
	if state, err := term.GetState(fd); err == nil {
		fmt.Fprintf(os.Stderr, "Type the %s: ", name)
		defer fmt.Fprintln(os.Stderr)
		defer func() { _ = term.Restore(fd, state) }() // An interrupted read leaves the echo off.
		read = func() ([]byte, error) { return term.ReadPassword(fd) }
	}
	var secret []byte
	done := make(chan error, 1)
	go func() {
		var err error
		secret, err = read()
		done <- err
	}()
	select {
	case <-ctx.Done():
		return "", context.Cause(ctx)
	case err := <-done:
		if err != nil {
			return "", fmt.Errorf("read the %s: %w", name, err)
		}
	}
	if len(secret) == 0 {
		return "", fmt.Errorf("standard input held no %s", name)
	}
	return string(secret), nil
}

func readLine() ([]byte, error) {
	lines := bufio.NewScanner(os.Stdin)
	lines.Scan()
	return lines.Bytes(), lines.Err()
}
