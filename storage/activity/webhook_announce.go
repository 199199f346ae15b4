package activity

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/burst"
	"cairn/storage/internal/webhook"
)

// The wait between attempts doubles each time, so ten attempts span a little over four hours.
const (
	firstRetry  = 3 * webhook.Timeout
	maxAttempts = 10
)

// announcement is the JSON body of a call to the webhook. Chat services display its Text.
type announcement struct {
	Event string          `json:"event"`
	Text  string          `json:"text"`
	Burst *announcedBurst `json:"burst,omitempty"`
}

type announcedBurst struct {
	ID          string    `json:"id"`
	Bucket      string    `json:"bucket"`
	Folder      string    `json:"folder"`
	User        string    `json:"user"`
	AccessKey   string    `json:"access_key"`
	First       time.Time `json:"first"`
	Last        time.Time `json:"last"`
	Created     int64     `json:"created"`
	Overwritten int64     `json:"overwritten"`
	Deleted     int64     `json:"deleted"`
	Purged      int64     `json:"purged"`
}

func announcementOf(a *dueBurst) announcement {
	// A chat service would read markup in a folder's name, so the text leaves it out.
	unnamed := a.Burst
	unnamed.Folder = ""
	return announcement{Event: "burst", Text: "In the bucket " + a.Bucket + ", " + unnamed.Sentence() + ".", Burst: &announcedBurst{
		ID: a.ID, Bucket: a.Bucket, Folder: a.Folder, User: a.By.Name, AccessKey: a.By.KeyID, First: a.First.UTC(), Last: a.Last.UTC(),
		Created: a.Created, Overwritten: a.Overwritten, Deleted: a.Deleted, Purged: a.Purged,
	}}
}

// AnnounceBursts calls the webhook for each burst that is due, and returns the number of calls. A later pass
// retries those that fail.
func (s *Service) AnnounceBursts(ctx context.Context) (calls int64, err error) {
	for ; ; calls++ {
		due, err := s.queries.claimAnnouncement(ctx, s.core.Now(), firstRetry, maxAttempts)
		if due == nil {
			return calls, err
		}
		stored, err := s.queries.webhook(ctx)
		if stored == nil {
			return calls, err
		}
		problem, err := s.callWebhook(ctx, stored, announcementOf(due))
		if problem != "" {
			s.core.Log.WarnContext(ctx, "the webhook did not take a burst", "burst", due.ID, "attempt", due.Attempts, "problem", problem)
		} else {
			err = s.queries.markAnnounced(context.WithoutCancel(ctx), due.ID)
		}
		if err != nil {
			return calls, err
		}
	}
}

// TryWebhook lets an admin send a test message. It returns what went wrong, or "".
func (s *Service) TryWebhook(ctx context.Context, actor access.Actor) (problem string, err error) {
	stored, err := s.webhook(ctx, actor)
	if err != nil {
		return "", err
	}
	problem, err = s.callWebhook(ctx, stored, announcement{Event: "test", Text: "Cairn will announce bursts here."})
	return problem, s.core.Explain(ctx, err)
}

// callWebhook posts a message and records how that went. A failed call is returned as problem. An error means that
// the result could not be recorded.
func (s *Service) callWebhook(ctx context.Context, stored *storedWebhook, message announcement) (problem string, err error) {
	target, err := s.unsealWebhook(stored)
	if err == nil {
		err = target.Post(ctx, s.core.Now(), message)
	}
	if err != nil {
		problem = err.Error()
	}
	return problem, s.queries.noteWebhookCall(ctx, s.core.Now(), problem)
}

// noteWebhookCall records how the last call went.
func (q queries) noteWebhookCall(ctx context.Context, at time.Time, problem string) error {
	_, err := q.db.Exec(ctx, `UPDATE webhook SET last_at = $1, last_problem = $2`, at, problem)
	return err
}

// dueBurst is a burst that the webhook has not yet taken.
type dueBurst struct {
	burst.Burst
	Bucket string
	// Attempts includes the one about to be made.
	Attempts int
}

// claimAnnouncement returns a burst that is due to be announced, or nil. It schedules the next attempt before this
// one is made, which keeps other nodes from making the same call, and means that a crash loses nothing.
func (q queries) claimAnnouncement(ctx context.Context, now time.Time, firstRetry time.Duration, maxAttempts int) (*dueBurst, error) {
	var a dueBurst
	found, err := q.db.One(ctx, `
		UPDATE bursts SET attempts = attempts + 1,
			announce_at = CASE WHEN attempts + 1 < $3 THEN $1::timestamptz + make_interval(secs => $2 * 2 ^ attempts) END
		WHERE id = (SELECT id FROM bursts WHERE announce_at <= $1 ORDER BY announce_at LIMIT 1 FOR UPDATE SKIP LOCKED)
		RETURNING `+burstColumns+`, (SELECT coalesce(name, deleted_name) FROM buckets WHERE id = bucket), attempts`,
		[]any{now, firstRetry.Seconds(), maxAttempts}, append(burstFields(&a.Burst), &a.Bucket, &a.Attempts)...)
	if !found {
		return nil, err
	}
	return &a, nil
}

// markAnnounced ends the attempts for a burst.
func (q queries) markAnnounced(ctx context.Context, id string) error {
	_, err := q.db.Exec(ctx, `UPDATE bursts SET announce_at = NULL WHERE id = $1`, id)
	return err
}

// hasAnnouncement reports whether claimAnnouncement would find a burst.
func (q queries) hasAnnouncement(ctx context.Context, now time.Time) (bool, error) {
	return q.db.One(ctx, `SELECT FROM bursts WHERE announce_at <= $1 LIMIT 1`, []any{now})
}
