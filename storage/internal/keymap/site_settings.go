package keymap

import "context"

// SaveSiteSettings stores, as JSON, how this site runs replication.
func (s session) SaveSiteSettings(ctx context.Context, settings any) error {
	_, err := s.exec(ctx, `UPDATE site SET replication = $1 WHERE replication <> $1`, toJSON(settings))
	return err
}

// LoadSiteSettings overlays what has been saved, if anything has.
func (s session) LoadSiteSettings(ctx context.Context, into any) error {
	_, err := s.one(ctx, `SELECT replication FROM site`, nil, fromJSON{into})
	return err
}
