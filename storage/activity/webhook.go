package activity

import (
	"context"
	"crypto/rand"
	"errors"
	"net/url"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/webhook"
	"cairn/storage/valid"
)

const errWebhookSealed errs.Error = "the webhook was saved under another key file; set it again"

const webhookURL, webhookSecret = "webhook address", "webhook secret"

// Webhook is what an admin sees of the webhook.
type Webhook struct {
	// Origin is its address without the path, which may hold a token.
	Origin string
	// LastAt is zero before the first call. LastProblem is empty if that call worked.
	LastAt      time.Time
	LastProblem string
}

// Webhook returns the webhook to an admin, or errs.NoWebhook.
func (s *Service) Webhook(ctx context.Context, actor access.Actor) (Webhook, error) {
	stored, err := s.webhook(ctx, actor)
	if err != nil {
		return Webhook{}, err
	}
	shown := Webhook{LastAt: stored.LastAt, LastProblem: stored.LastProblem}
	if target, err := s.unsealWebhook(stored); err != nil {
		shown.LastProblem = err.Error()
	} else {
		shown.Origin = originOf(target.URL)
	}
	return shown, nil
}

func (s *Service) webhook(ctx context.Context, actor access.Actor) (*storedWebhook, error) {
	if !access.Administers(actor) {
		return nil, errs.AccessDenied
	}
	stored, err := s.queries.webhook(ctx)
	if stored == nil && err == nil {
		err = errs.NoWebhook
	}
	return stored, s.core.Explain(ctx, err)
}

func (s *Service) unsealWebhook(stored *storedWebhook) (target webhook.Target, err error) {
	if s.secrets == nil {
		return target, errWebhookSealed
	}
	var urlErr, secretErr error
	target.URL, urlErr = s.secrets.Unseal(webhookURL, stored.SealedURL)
	target.Secret, secretErr = s.secrets.Unseal(webhookSecret, stored.SealedSecret)
	if urlErr != nil || secretErr != nil {
		return target, errWebhookSealed
	}
	return target, nil
}

// originOf is empty for what is not a web address.
func originOf(address string) string {
	parsed, err := url.Parse(address)
	if err != nil || parsed.Scheme != "https" && parsed.Scheme != "http" || parsed.Hostname() == "" || !valid.IsText(parsed.Host) || len(address) > 2000 {
		return ""
	}
	return parsed.Scheme + "://" + parsed.Host
}

// SetWebhook lets an admin say where bursts are announced. It returns a new secret, which cannot be read again.
func (s *Service) SetWebhook(ctx context.Context, actor access.Actor, address string) (secret string, err error) {
	switch {
	case !access.Administers(actor):
		return "", errs.AccessDenied
	case originOf(address) == "":
		return "", errs.InvalidWebhook
	case s.secrets == nil:
		return "", errors.New("the store was opened without Config.Secrets")
	}
	secret = rand.Text()
	stored := &storedWebhook{SealedURL: s.secrets.Seal(webhookURL, address), SealedSecret: s.secrets.Seal(webhookSecret, secret)}
	return secret, s.core.Explain(ctx, s.queries.saveWebhook(ctx, actor, stored, keymap.BucketEvent{Action: history.WebhookSet, Detail: originOf(address)}))
}

// RemoveWebhook lets an admin stop the announcements.
func (s *Service) RemoveWebhook(ctx context.Context, actor access.Actor) error {
	if _, err := s.webhook(ctx, actor); err != nil {
		return err
	}
	return s.core.Explain(ctx, s.queries.saveWebhook(ctx, actor, nil, keymap.BucketEvent{Action: history.WebhookRemoved}))
}
