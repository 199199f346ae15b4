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
	"cairn/storage/internal/pg"
	"cairn/storage/internal/webhook"
	"cairn/storage/valid"
)

// This file sets, shows and removes the webhook. webhook_announce.go calls it.

const errWebhookSealed errs.Error = "the webhook was saved under another key file; set it again"

// These are the purposes under which the address and the secret are sealed. They must never change.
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
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	if stored == nil {
		return nil, errs.NoWebhook
	}
	return stored, nil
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

// originOf returns the scheme and host of an address, or "" if it is not a usable HTTP or HTTPS address.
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

// storedWebhook is where bursts are announced.
type storedWebhook struct {
	SealedURL, SealedSecret []byte
	// LastAt is zero before the first call. LastProblem is empty if that call worked.
	LastAt      time.Time
	LastProblem string
}

// webhook returns the webhook, or nil.
func (q queries) webhook(ctx context.Context) (*storedWebhook, error) {
	var w storedWebhook
	found, err := q.db.One(ctx, `SELECT sealed_url, sealed_secret, last_at, last_problem FROM webhook`, nil,
		&w.SealedURL, &w.SealedSecret, pg.OrZero(&w.LastAt), &w.LastProblem)
	if !found {
		return nil, err
	}
	return &w, nil
}

// saveWebhook replaces the webhook. Nil removes it, along with the announcements that wait for it.
func (q queries) saveWebhook(ctx context.Context, actor access.Actor, w *storedWebhook, event keymap.BucketEvent) error {
	return q.transact(ctx, func(q queries) (err error) {
		if w == nil {
			_, err = q.db.Exec(ctx, `WITH gone AS (DELETE FROM webhook) UPDATE bursts SET announce_at = NULL WHERE announce_at IS NOT NULL`)
		} else {
			_, err = q.db.Exec(ctx, `INSERT INTO webhook (sealed_url, sealed_secret) VALUES ($1, $2)
				ON CONFLICT (only_row) DO UPDATE SET sealed_url = $1, sealed_secret = $2, last_at = NULL, last_problem = ''`, w.SealedURL, w.SealedSecret)
		}
		if err != nil {
			return err
		}
		return q.keymap.LogEvent(ctx, q.db, keymap.AccountLog, actor, event)
	})
}
