// Usage: node jobs.js JOB ENDPOINT BUCKET KEY FILE
// Each job stores FILE under KEY, as a program that uses the SDK's defaults would.
// The test that runs it, in clients_javascript_test.go, then checks what was stored.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createReadStream, readFileSync } from "node:fs";
import process from "node:process";
import { Readable } from "node:stream";

import {
  CompleteMultipartUploadCommand,
  CopyObjectCommand,
  CreateMultipartUploadCommand,
  DeleteObjectsCommand,
  GetObjectCommand,
  PutObjectCommand,
  S3Client,
  UploadPartCommand,
  paginateListObjectsV2,
} from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { createPresignedPost } from "@aws-sdk/s3-presigned-post";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";

const [job, endpoint, Bucket, Key, file] = process.argv.slice(2);
const content = readFileSync(file);
const ContentType = "image/png";
const partSize = 5 * 1024 * 1024;

// The access key comes from the environment. A retry would hide a fault.
const client = new S3Client({ endpoint, region: "us-east-1", forcePathStyle: true, maxAttempts: 1 });

/**
 * Sends a request as a browser would, without the SDK, and requires that it succeeds.
 * @param {string} url
 * @param {RequestInit} [request]
 * @returns {Promise<Response>}
 */
async function send(url, request) {
  const response = await fetch(url, request);
  if (!response.ok) {
    assert.fail(`${url} answered ${response.status}: ${await response.text()}`);
  }
  return response;
}

/**
 * Reads an object through the SDK, which verifies its checksum, and compares it with the file.
 * @param {string} key
 */
async function expectContent(key) {
  const object = await client.send(new GetObjectCommand({ Bucket, Key: key }));
  assert.ok(content.equals(await object.Body.transformToByteArray()), `${key} differs from the file`);
}

/**
 * Lists the bucket, one key a page.
 * @returns {Promise<string[]>}
 */
async function listKeys() {
  const keys = [];
  for await (const page of paginateListObjectsV2({ client, pageSize: 1 }, { Bucket })) {
    keys.push(...page.Contents.map((object) => object.Key));
  }
  return keys;
}

/** The SDK signs before it has a body, so the URL holds the checksum of an empty one. */
async function presignedPut() {
  const putURL = await getSignedUrl(client, new PutObjectCommand({ Bucket, Key, ContentType }));
  await send(putURL, { method: "PUT", body: content, headers: { "Content-Type": ContentType } });

  const getURL = await getSignedUrl(client, new GetObjectCommand({ Bucket, Key }));
  const response = await send(getURL);
  assert.ok(content.equals(Buffer.from(await response.arrayBuffer())), "the download differs from the file");
}

async function presignedParts() {
  const { UploadId } = await client.send(new CreateMultipartUploadCommand({ Bucket, Key, ContentType }));
  const Parts = [];
  for (let start = 0; start < content.length; start += partSize) {
    const PartNumber = Parts.length + 1;
    const url = await getSignedUrl(client, new UploadPartCommand({ Bucket, Key, UploadId, PartNumber }));
    const response = await send(url, { method: "PUT", body: content.subarray(start, start + partSize) });
    Parts.push({ PartNumber, ETag: response.headers.get("ETag") });
  }
  await client.send(new CompleteMultipartUploadCommand({ Bucket, Key, UploadId, MultipartUpload: { Parts } }));
}

async function presignedForm() {
  const { url, fields } = await createPresignedPost(client, {
    Bucket,
    Key,
    Fields: { "Content-Type": ContentType },
    Conditions: [["content-length-range", 1, content.length]],
  });
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    form.append(name, value);
  }
  form.append("file", new Blob([content]), "photo.png");
  await send(url, { method: "POST", body: form });
}

/** A stream is sent in chunks, with its checksum in a trailer. */
async function streamedPut() {
  await client.send(new PutObjectCommand({ Bucket, Key, ContentType, Body: createReadStream(file) }));
}

async function streamedMultipart() {
  // Readable.from hides the file's length from the SDK.
  const Body = Readable.from(createReadStream(file));
  await new Upload({ client, params: { Bucket, Key, ContentType, Body } }).done();
}

async function copyListAndDelete() {
  const draft = `${Key}.draft`;
  await client.send(new PutObjectCommand({ Bucket, Key: draft, ContentType, Body: content }));
  await client.send(new CopyObjectCommand({ Bucket, Key, CopySource: `${Bucket}/${encodeURIComponent(draft)}` }));
  assert.deepEqual(await listKeys(), [Key, draft]);

  await client.send(new DeleteObjectsCommand({ Bucket, Delete: { Objects: [{ Key: draft }] } }));
  assert.deepEqual(await listKeys(), [Key]);
}

const jobs = { presignedPut, presignedParts, presignedForm, streamedPut, streamedMultipart, copyListAndDelete };
await jobs[job]();
await expectContent(Key);
