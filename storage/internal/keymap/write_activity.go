package keymap

import (
	"context"
	"encoding/binary"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

var insertActivity = pg.InsertInto("activity", `bucket bigint, seq uuid, action text, key text, size bigint,
	version uuid, destroyed uuid, actor actor, address text, detail text`)

// author is an actor in the forms that rows store.
type author struct {
	actor   history.Actor
	stored  pg.JSON
	address string
}

func authorOf(actor access.Actor) author {
	remembered := Remembered(actor)
	return author{actor: remembered, stored: pg.ToJSON(remembered), address: actor.Address}
}

// encode returns the stored form of an actor. That is usually the author, who has been encoded already.
func (a author) encode(actor history.Actor) pg.JSON {
	if actor == a.actor && a.stored != "" {
		return a.stored
	}
	return pg.ToJSON(actor)
}

// Remembered is the part of an actor that history keeps.
func Remembered(actor access.Actor) history.Actor {
	return history.Actor{UserID: actor.UserID, Name: actor.Name, KeyID: actor.KeyID, Job: actor.Job}
}

// activityLog collects a transaction's events.
type activityLog struct {
	rows pg.Columns
	// serial replaces a position's random bits, so that events of one microsecond stay distinct.
	serial uint32
	// now is when eventTime last read the clock.
	now time.Time
}

func (l *activityLog) add(bucket int64, key string, at history.Seq, by author, event history.Event, detail string) {
	if l.rows.Len() == 0 {
		l.serial = binary.BigEndian.Uint32(at[12:])
	}
	l.serial++
	binary.BigEndian.PutUint32(at[12:], l.serial)
	l.rows.Add(bucket, at, string(event.Action), key, event.Size, event.Version, event.Destroyed, pg.ActorJSON(by.stored), by.address, detail)
}

// AccountLog takes the place of a bucket's id in events that concern no bucket.
const AccountLog int64 = 0

// LogEvent records an event that concerns no particular key, in the caller's transaction.
func (m *Keymap) LogEvent(ctx context.Context, tx pg.Session, bucket int64, actor access.Actor, event BucketEvent) error {
	return session{tx}.logBucketEvent(ctx, bucket, m.Clock.Next(history.Seq{}), actor, event)
}

func (s session) logBucketEvent(ctx context.Context, bucket int64, at history.Seq, actor access.Actor, event BucketEvent) error {
	var log activityLog
	log.add(bucket, "", at, authorOf(actor), history.Event{Action: event.Action}, event.Detail)
	return s.db.Write(ctx, insertActivity, &log.rows)
}

// LogForBucket records an event that concerns a bucket, but no particular key.
func (t *Turn) LogForBucket(bucket *Bucket, action history.Action, detail string) {
	t.Log(Key{Bucket: bucket.Name}, t.round.clock.Next(history.Seq{}), history.Event{Action: action}, detail)
}

// LogForSite records an event that is about no bucket.
func (m *Keymap) LogForSite(ctx context.Context, actor access.Actor, event BucketEvent) error {
	return m.LogEvent(ctx, m.db, AccountLog, actor, event)
}

// eventTime returns the time at which the activity log records a change. That is normally the change's own
// position. But a version written by a clock that was ahead forces later positions into the future, and burst
// detection would not see the change until then. Such a change is logged at the present time instead.
func (b *batch) eventTime(position history.Seq) history.Seq {
	isAhead := func() bool { return position.Time().Sub(b.activity.now) > ClockTolerance }
	if isAhead() {
		b.activity.now = b.clock.Now() // Most batches read the clock here just once.
	}
	if isAhead() {
		return b.clock.At(b.activity.now)
	}
	return position
}
