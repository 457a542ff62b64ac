"""Answers a JSON list of jobs on standard input, so that a test in JavaScript can compare the runtimes."""

import json
import sys

import rulec


def answer(job):
    model = rulec.load(job["table"], **job.get("options", {}))
    if "voice" in job:
        return [model.ids(text, job["voice"]) for text in job["texts"]]
    if not job.get("sentences"):
        return [model.transcribe(text) for text in job["texts"]]
    return [
        [
            [one.text, one.phones, [[word.text, "".join(word.phones)] for word in one.words]]
            for one in model.sentences(text)
        ]
        for text in job["texts"]
    ]


json.dump([answer(job) for job in json.load(sys.stdin)], sys.stdout)
