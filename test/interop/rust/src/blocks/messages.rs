//! Whole messages, as a device and a back end would declare them. The recipes quote their first cases.

use crate::sample::Sample;
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::net::SocketAddr;
use std::time::Duration;
use uuid::{Uuid, uuid};

#[derive(Clone, Copy, Serialize, Deserialize)]
enum State {
    Idle,
    Run { rpm: u16 },
    Fault(u8),
}

#[derive(Serialize, Deserialize)]
pub struct Reading {
    seq: u32,
    #[serde(with = "postcard::fixint::be")]
    address: u16,
    celsius: i16,
    state: State,
}

sample!(
    Reading,
    "reading",
    |rng| {
        let (seq, address, celsius) = Sample::random(rng);
        let states =
            [State::Idle, State::Run { rpm: Sample::random(rng) }, State::Fault(Sample::random(rng))];
        Self { seq, address, celsius, state: rng.pick(&states) }
    },
    |reading| {
        let state = match reading.state {
            State::Idle => json!({ "tag": "Idle", "value": null }),
            State::Run { rpm } => json!({ "tag": "Run", "value": { "rpm": rpm } }),
            State::Fault(code) => json!({ "tag": "Fault", "value": code }),
        };
        json!({ "seq": reading.seq, "address": reading.address, "celsius": reading.celsius, "state": state })
    },
    [(1, State::Idle), (2, State::Run { rpm: 900 }), (3, State::Fault(4))].map(|(seq, state)| Self {
        seq,
        address: 0x2a,
        celsius: -5,
        state
    })
);

#[derive(Serialize, Deserialize)]
pub struct Session {
    id: Uuid,
    peer: SocketAddr,
    ttl: Duration,
    scores: IndexMap<u16, u8>,
    outcome: Result<u32, String>,
}

sample!(
    Session,
    { "struct": {
        "id": "uuid",
        "peer": "socketAddr",
        "ttl": "duration",
        "scores": { "indexMap": ["u16", "u8"] },
        "outcome": { "result": ["u32", "string"] }
    } },
    |rng| {
        let ((id, peer, ttl), (scores, outcome)) = Sample::random(rng);
        Self { id, peer, ttl, scores, outcome }
    },
    |session| json!({
        "id": session.id.json(),
        "peer": session.peer.json(),
        "ttl": session.ttl.json(),
        "scores": session.scores.json(),
        "outcome": session.outcome.json(),
    }),
    [Self {
        id: uuid!("0f8fad5b-d9cb-469f-a165-70867728950e"),
        peer: ([10, 0, 0, 7], 4000).into(),
        ttl: Duration::from_millis(2500),
        scores: [(9, 1), (4, 2)].into(),
        outcome: Ok(7),
    }]
);
