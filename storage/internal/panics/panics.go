// Package panics keeps a bug in one piece of work from ending the process, and logs where it is.
package panics

import (
	"context"
	"fmt"
	"log/slog"
	"runtime/debug"
)

// Recover must be deferred. It logs a panic with its stack, and sets err.
// The error has no stack, since it may be stored, shown or sent to another site.
func Recover(ctx context.Context, where string, err *error) {
	cause := recover()
	if cause == nil {
		return
	}
	slog.ErrorContext(ctx, "panic in "+where, "panic", fmt.Sprint(cause), "stack", string(debug.Stack()))
	*err = fmt.Errorf("panic in %s: %v", where, cause)
}

// Catch runs work under Recover.
func Catch(ctx context.Context, where string, work func() error) (err error) {
	defer Recover(ctx, where, &err)
	return work()
}
