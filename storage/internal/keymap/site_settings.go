package keymap

import (
	"context"

	"cairn/storage/internal/pg"
)

// SaveSiteSettings stores, as JSON, how this site runs replication.
func (s session) SaveSiteSettings(ctx context.Context, settings any) error {
	_, err := s.db.Exec(ctx, `UPDATE site SET replication = $1 WHERE replication <> $1`, pg.ToJSON(settings))
	return err
}

// LoadSiteSettings decodes the saved settings over into. Fields that were never saved keep their values.
func (s session) LoadSiteSettings(ctx context.Context, into any) error {
	_, err := s.db.One(ctx, `SELECT replication FROM site`, nil, pg.FromJSON(into))
	return err
}
