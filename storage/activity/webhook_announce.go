package activity

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/webhook"
)

// Ten attempts, each twice as long after the last, span a little over four hours.
const (
	firstRetry  = 3 * webhook.Timeout
	maxAttempts = 10
)

// announcement is the body of a call. Chat services show its text.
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

// AnnounceBursts calls the webhook for each burst that is due, and says how often. A later pass retries what fails.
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
