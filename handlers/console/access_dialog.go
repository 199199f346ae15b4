package console

import (
	"cmp"
	"errors"
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/web"
)

// This file shows the Share dialog. access_people.go and access_links.go take its forms.

var (
	errNotAPerson     = refusal{http.StatusBadRequest, "name one person, not a group or a domain"}
	errNothingToShare = refusal{http.StatusNotFound, "this file has been deleted or moved, so it cannot be shared"}
)

func (h *console) showShareDialog(r bucketRequest) error {
	scope := storage.ShareLatest
	if r.key() == "" {
		scope = storage.ShareFolder
	} else if r.FormValue("version") != "" {
		scope = storage.ShareVersion
	}
	err := h.renderShareDialog(r, scope, http.StatusOK, web.Form{})
	if errors.Is(err, errs.NoSuchKey) {
		return errNothingToShare
	}
	return err
}

func (h *console) showVersionAccess(r bucketRequest) error {
	return h.renderShareDialog(r, storage.ShareVersion, http.StatusOK, web.Form{})
}

func (h *console) renderShareDialog(r bucketRequest, scope storage.ShareScope, status int, form web.Form) (err error) {
	dialog := web.ShareDialog{Bucket: r.bucket, Scope: scope, Form: form, Owner: h.describe(r, access.User(r.bucket.Owner))}
	dialog.ChosenLink = r.FormValue("link")
	if r.may(access.GetBucketACL) {
		dialog.BucketHolders = h.holders(r, r.bucket.ACL, r.bucket.Owner)
	}
	if scope == storage.ShareFolder {
		err = describeFolder(r, &dialog)
	} else {
		err = h.describeFile(r, &dialog)
	}
	if err != nil {
		return err
	}
	if dialog.Links, err = h.links(r, &dialog.Key); err != nil && !isDenied(err) {
		return err
	}
	return h.render(r, status, web.SharePage(dialog))
}

func describeFolder(r bucketRequest, dialog *web.ShareDialog) error {
	if !r.may(access.Manage) {
		return errs.AccessDenied
	}
	dialog.Key = r.folder()
	dialog.Address = consoleAddress(r, web.FilesURL(r.bucket.Name, dialog.Key))
	return nil
}

// describeFile fills in the dialog of a file or a version. Someone who may share only the version gets its dialog.
func (h *console) describeFile(r bucketRequest, dialog *web.ShareDialog) error {
	object, err := h.store.VersionACL(r.ctx(), r.actor, r.ref(r.key(), r.FormValue("version")))
	if err != nil {
		return err
	}
	version := &object.Version
	dialog.Key = version.Key
	dialog.Version = version
	if !storage.May(r.actor, access.ShareFile, object.Bucket, version) {
		dialog.Scope = storage.ShareVersion
	}
	if version.Owner != r.bucket.Owner {
		dialog.Author = h.describe(r, access.User(version.Owner))
	}
	if storage.IsPublic(object.Bucket, version) {
		dialog.PublicAddress = h.publicAddress(r, version)
	}
	if version.Latest {
		dialog.Holders = h.fileHolders(r, version, true)
	}
	dialog.Holders = append(dialog.Holders, h.fileHolders(r, version, false)...)
	dialog.Address = consoleAddress(r, web.ObjectURL(r.bucket.Name, version.Key, version.VersionID()))
	if dialog.Scope == storage.ShareLatest {
		dialog.Address = consoleAddress(r, r.objectURL())
		if err := h.addEarlierHolders(r, dialog); err != nil {
			return err
		}
	}
	return h.answerQuestion(r, dialog)
}

// addEarlierHolders adds those who have an earlier version of the dialog's file.
func (h *console) addEarlierHolders(r bucketRequest, dialog *web.ShareDialog) error {
	versions, more, err := h.store.SharedVersions(r.ctx(), r.actor, &r.bucket.Bucket, dialog.Key)
	dialog.MoreVersions = more
	for _, version := range versions {
		if version.Seq != dialog.Version.Seq {
			dialog.Holders = append(dialog.Holders, h.fileHolders(r, &version, false)...)
		}
	}
	return err
}

// answerQuestion answers "Can someone open it?", if that was asked.
func (h *console) answerQuestion(r bucketRequest, dialog *web.ShareDialog) (err error) {
	if !r.Request().Form.Has("person") {
		return nil
	}
	dialog.Question = typedForm(r)
	dialog.Answer, err = h.explainAccess(r, dialog.Version)
	if err == nil {
		return nil
	}
	status, message := explain(err)
	if status >= http.StatusInternalServerError {
		return err
	}
	dialog.Question.Problems = map[string]string{"person": message}
	return nil
}

// explainAccess says whether the person named in the form can open the version. No name means a visitor.
func (h *console) explainAccess(r bucketRequest, version *storage.Version) (*web.Answer, error) {
	subject, err := h.namedActor(r, strings.TrimSpace(r.FormValue("person")))
	if err != nil {
		return nil, err
	}
	verdict, err := h.store.ExplainAccess(r.ctx(), r.actor, subject, r.ref(version.Key, version.Seq.String()))
	if err != nil {
		return nil, err
	}
	answer := &web.Answer{Person: cmp.Or(subject.Name, "A visitor who is not signed in"), Verdict: verdict}
	if verdict.Grant != nil {
		answer.Grantee = h.describe(r, verdict.Grant.Grantee)
	}
	return answer, nil
}

// namedActor returns the user with this name or e-mail address. An empty name is the anonymous actor.
func (h *console) namedActor(r bucketRequest, name string) (access.Actor, error) {
	if name == "" {
		return access.Actor{}, nil
	}
	grantee, err := h.accounts.ResolveGrantee(r.ctx(), name)
	if err != nil {
		return access.Actor{}, err
	}
	kind, id := grantee.Split()
	if kind != access.UserKind {
		return access.Actor{}, errNotAPerson
	}
	return h.accounts.Actor(r.ctx(), id, "")
}
