// Demo serves a throwaway Cairn that is filled with a few weeks of made-up history.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGPIPE)
	err := run(ctx)
	stop()
	if err != nil && !errors.Is(err, context.Canceled) {
		fmt.Fprintln(os.Stderr, "demo:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context) (err error) {
	fmt.Println("Making a few weeks of history…")
	s, err := openSite(ctx, "demo", beginning)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, s.close()) }()
	logins, err := fill(ctx, s)
	if err != nil {
		return err
	}
	s.serve()
	fmt.Printf(welcome, s.consoleURL(), logins.password, s.s3URL(), logins.key.KeyID, logins.key.Secret, s.dir)
	<-ctx.Done()
	return nil
}

const welcome = `
The demo is serving at %s

Sign in with the password %s as one of:

    admin    sees the dashboard, and manages most buckets
    owner    has just lost most of the bucket "website", and can undo that
    editor   uploads and changes files
    viewer   can only look

Its S3 endpoint is at %s, and the owner has a key for it:

    AWS_ACCESS_KEY_ID=%s AWS_SECRET_ACCESS_KEY=%s

Its people, files and traffic are made up. Ctrl-C stops it and removes %s.
`
