package keymap

import (
	"context"
	"encoding/binary"

	"cairn/storage/access"
	"cairn/storage/history"
)

const insertActivity = `
	INSERT INTO activity (bucket, seq, action, key, size, version, destroyed, actor, address, detail)
	SELECT * FROM unnest($1::bigint[], $2::uuid[], $3::text[], $4::text[], $5::bigint[], $6::uuid[], $7::uuid[],
		$8::jsonb[], $9::text[], $10::text[])`

// author is an actor in the forms that rows store.
type author struct {
	stored  jsonText
	address string
}

func authorOf(actor access.Actor) author {
	return author{stored: toJSON(Remembered(actor)), address: actor.Address}
}

// Remembered is the part of an actor that history keeps.
func Remembered(actor access.Actor) history.Actor {
	return history.Actor{UserID: actor.UserID, Name: actor.Name, KeyID: actor.KeyID, Job: actor.Job}
}

// activityLog collects a transaction's events.
type activityLog struct {
	rows columns
	// serial replaces a position's random bits, so that events of one microsecond stay distinct.
	serial uint32
}

func (l *activityLog) add(bucket int64, key string, at history.Seq, by author, event history.Event, detail string) {
	if l.rows.count == 0 {
		l.serial = binary.BigEndian.Uint32(at[12:])
	}
	l.serial++
	binary.BigEndian.PutUint32(at[12:], l.serial)
	l.rows.add(bucket, at, string(event.Action), key, event.Size, event.Version, event.Destroyed, by.stored, by.address, detail)
}

func (s session) logBucketEvent(ctx context.Context, bucket int64, at history.Seq, actor access.Actor, event BucketEvent) error {
	var log activityLog
	log.add(bucket, "", at, authorOf(actor), history.Event{Action: event.Action}, event.Detail)
	return s.write(ctx, insertActivity, &log.rows)
}

// LogForBucket records an event that is about no one key.
func (t *Turn) LogForBucket(bucket *Bucket, action history.Action, detail string) {
	t.Log(Key{Bucket: bucket.Name}, t.round.clock.Next(history.Seq{}), history.Event{Action: action}, detail)
}

// LogForSite records an event that is about no bucket.
func (m *Keymap) LogForSite(ctx context.Context, actor access.Actor, event BucketEvent) error {
	return m.logBucketEvent(ctx, 0, m.Clock.Next(history.Seq{}), actor, event)
}
