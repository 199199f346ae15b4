// Cairn is a self-hosted object store in which a deletion can be undone.
package main

import (
	"context"
	"fmt"
	"log/slog"
	"os"
	"os/signal"
	"syscall"

	"github.com/willabides/kongplete"
)

const (
	exitFailure = 1 // The command failed, or a check found a problem.
	exitUsage   = 2 // The command line is wrong.
)

type commandLine struct {
	Location `embed:"" group:"Where the data is"`
	LogFlags `embed:"" group:"The log"`

	Serve    serveCommand    `cmd:"" help:"Run the server."`
	User     userCommands    `cmd:"" help:"Manage users."`
	Group    groupCommands   `cmd:"" help:"Manage groups."`
	Undelete undeleteCommand `cmd:"" help:"Bring back the deleted files of a bucket or a folder."`
	Rollback rollbackCommand `cmd:"" help:"Return a bucket or a folder to how it stood at a time."`
	Erase    eraseCommand    `cmd:"" help:"Destroy soft-deleted content, or a deleted bucket, for good."`
	Job      jobCommands     `cmd:"" help:"Follow, stop and undo jobs."`
	Replica  replicaCommands `cmd:"" help:"Link buckets to other sites, and fail over."`
	Reap     reapCommand     `cmd:"" help:"Remove extraneous delete markers now."`
	Backup   backupCommands  `cmd:"" help:"Back up the site, or restore it."`
	Check    checkCommand    `cmd:"" help:"Check that the database and the files agree."`

	Version    versionCommand    `cmd:"" help:"Print the version, and the commit that it was built from."`
	Completion completionCommand `cmd:"" help:"Print the script that makes a shell complete commands and flags."`
}

func main() {
	ballast = make([]byte, ballastSize)
	var cli commandLine
	parser := newParser(&cli)
	kongplete.Complete(parser) // If a shell is asking for completions, this prints them and exits.
	command, err := parser.Parse(os.Args[1:])
	if err != nil {
		explainUsageError(err)
		os.Exit(exitUsage)
	}
	slog.SetDefault(cli.logger())
	command.BindTo(untilSignal(), (*context.Context)(nil))
	if err := command.Run(cli.Location); err != nil {
		fmt.Fprintf(os.Stderr, "cairn: %v\n", err)
		os.Exit(exitFailure)
	}
}

// untilSignal returns a context that ends at the first signal to stop. A second signal kills the process.
func untilSignal() context.Context {
	// A closed pipe must fail a write, not end Cairn before it has stopped PostgreSQL.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	signals := []os.Signal{syscall.SIGINT, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // nohup ignores it, and Cairn must then keep running.
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	context.AfterFunc(ctx, stop)
	return ctx
}
