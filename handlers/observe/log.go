package observe

import (
	"context"
	"log/slog"
	"slices"
)

// LogKey is the attribute that holds a request's id.
const LogKey = "request"

// WithRequestIDs adds the id to each line that is logged with a request's context.
func WithRequestIDs(handler slog.Handler) slog.Handler { return idHandler{handler} }

type idHandler struct{ slog.Handler }

func (h idHandler) Handle(ctx context.Context, record slog.Record) error {
	if request := RequestOf(ctx); request != nil {
		record = record.Clone()
		record.AddAttrs(slog.String(LogKey, request.ID))
	}
	return h.Handler.Handle(ctx, record)
}

func (h idHandler) WithAttrs(attrs []slog.Attr) slog.Handler {
	if slices.ContainsFunc(attrs, func(attr slog.Attr) bool { return attr.Key == LogKey }) {
		return h.Handler.WithAttrs(attrs) // Its lines have the id already.
	}
	return idHandler{h.Handler.WithAttrs(attrs)}
}

func (h idHandler) WithGroup(name string) slog.Handler { return idHandler{h.Handler.WithGroup(name)} }
