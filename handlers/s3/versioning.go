package s3

import (
	"cairn/handlers/s3/s3err"
	"cairn/storage/access"
	"cairn/storage/history"
)

var versioningNames = map[history.Versioning]string{history.Enabled: "Enabled", history.Suspended: "Suspended"}

func (c *call) getVersioning() error {
	bucket, err := c.bucketFor(access.GetBucketVersioning)
	if err != nil {
		return err
	}
	x := newDocument("VersioningConfiguration")
	x.optional("Status", versioningNames[bucket.Versioning])
	if bucket.MFADelete {
		x.text("MfaDelete", "Enabled")
	}
	return c.reply(x)
}

func (c *call) putVersioning() error {
	var configuration struct {
		Status    string
		MfaDelete string
		Unknown   unknownElements `xml:",any"`
	}
	if err := c.readXML(maxSettingsXML, &configuration); err != nil {
		return err
	}
	if err := configuration.Unknown.refuse(); err != nil {
		return err
	}
	if configuration.Status == "" {
		return s3err.IllegalVersioningConfiguration.New("The request must give a Status.")
	}
	for state, name := range versioningNames {
		if name == configuration.Status {
			return c.setVersioning(state, configuration.MfaDelete)
		}
	}
	return s3err.MalformedXML.New("Status must be Enabled or Suspended.")
}

func (c *call) setVersioning(state history.Versioning, mfaDelete string) error {
	switch {
	// Some clients always say Disabled. Without a code this succeeds only where that is already so.
	case mfaDelete == "", mfaDelete == "Disabled" && !c.actor.SecondFactor:
		return c.store.SetVersioning(c.ctx(), c.actor, c.bucket, state)
	case mfaDelete == "Enabled" && !c.actor.SecondFactor:
		return s3err.AccessDenied.New("Turning MFA Delete on needs a code from your second factor, in x-amz-mfa.")
	case mfaDelete == "Enabled", mfaDelete == "Disabled":
		return c.store.SetMFADelete(c.ctx(), c.actor, c.bucket, mfaDelete == "Enabled", state)
	}
	return s3err.MalformedXML.New("MfaDelete must be Enabled or Disabled.")
}
