package main

import (
	"log/slog"
	"os"

	"cairn/handlers/observe"
)

// LogFlags shape the log, which goes to standard error.
type LogFlags struct {
	LogLevel  slog.Level `default:"info" placeholder:"LEVEL" help:"Least severe messages to log: debug, info, warn or error."`
	LogFormat string     `default:"text" enum:"text,json" placeholder:"FORMAT" help:"Form of the log's lines: text or json."`
}

func (f LogFlags) logger() *slog.Logger {
	options := &slog.HandlerOptions{Level: f.LogLevel}
	var handler slog.Handler = slog.NewTextHandler(os.Stderr, options)
	if f.LogFormat == "json" {
		handler = slog.NewJSONHandler(os.Stderr, options)
	}
	return slog.New(observe.WithRequestIDs(handler))
}
