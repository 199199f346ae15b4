package postgres

import (
	"context"
	"errors"
)

// ErrCommitsStuck refuses a write that has not begun, while earlier ones cannot commit.
var ErrCommitsStuck = errors.New("earlier writes are still waiting to commit")

// CommitLocally is an SQL condition that is always true. It lets the statement's commit return without
// waiting for a standby or the disk, so it is only for writes that may be lost in a crash.
const CommitLocally = `set_config('synchronous_commit', 'off', true) IS NOT NULL`

// BeginWrite waits for a slot to write in. Call it before a transaction or a statement that writes, and
// call EndWrite afterwards.
//
// Writes get half of the connections. However long they wait for locks or for a standby, the other
// half serves reads. The limit also ensures that a transaction can borrow the second connection that
// preparing a statement needs.
func (p *Pool) BeginWrite(ctx context.Context) error {
	select {
	case p.writeSlots <- struct{}{}:
		return nil
	default:
	}
	select {
	case p.writeSlots <- struct{}{}:
		return nil
	case <-p.WhenStuck():
		return ErrCommitsStuck
	case <-ctx.Done():
		return ctx.Err()
	}
}

// EndWrite lets the next write begin.
func (p *Pool) EndWrite() { <-p.writeSlots }
