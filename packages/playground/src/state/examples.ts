import type { Setup } from "./setup.js";

export interface Example {
  readonly name: string;
  /** What to look at, shown when it is opened. */
  readonly about: string;
  readonly setup: Setup;
}

const USER = `use winter_utils::{ByteWriter, Serializable};

pub struct User {
    pub id: u32,
    pub username: String,
    pub active: bool,
    pub preferences: Option<u16>,
}

impl Serializable for User {
    fn write_into<W: ByteWriter>(&self, target: &mut W) {
        self.id.write_into(target);
        self.username.write_into(target);
        self.active.write_into(target);
        self.preferences.write_into(target);
    }
}
`;

const ORDER = `use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Order {
    pub id: u32,
    pub customer: String,
    pub items: Vec<Item>,
    pub status: Status,
}

#[derive(Serialize, Deserialize)]
pub struct Item {
    pub name: String,
    pub quantity: u16,
    pub cents: u32,
}

#[derive(Serialize, Deserialize)]
pub enum Status {
    Open,
    Shipped { tracking: String },
}
`;

const ESCROW = `use anchor_lang::prelude::*;

/// Tokens that are held until the taker pays.
#[account]
pub struct Escrow {
    pub maker: Pubkey,
    pub mint: Pubkey,
    pub amount: u64,
    pub expires_at: Option<i64>,
    pub state: State,
    pub memo: String,
    pub bump: u8,
}

#[derive(AnchorSerialize, AnchorDeserialize, Clone)]
pub enum State {
    Offered,
    Funded,
    Closed,
}
`;

const REPORT = `use serde::{Deserialize, Serialize};

/// What a sensor sends over its serial line.
#[derive(Serialize, Deserialize)]
pub struct Report {
    pub sensor: u16,
    pub uptime_s: u32,
    pub reading: Reading,
    pub battery_mv: Option<u16>,
}

#[derive(Serialize, Deserialize)]
pub enum Reading {
    Idle,
    Climate { celsius: f32, humidity: u8 },
    Fault(u8),
}
`;

const PROFILE = `use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Profile {
    pub name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub age: Option<u8>,
}
`;

const DEFAULTS = { type: "", framing: "none", spelling: "auto", tab: "values", draft: null } as const;

/** The page opens on the first. */
export const EXAMPLES: readonly Example[] = [
  {
    name: "A cut-off User",
    about: "These bytes end in the middle of the name. Add 69 63 65 01 00 to complete them.",
    setup: { ...DEFAULTS, source: USER, format: "winter", input: "7b 00 00 00 0b 61 6c" },
  },
  {
    name: "The wrong format",
    about: "An order as Rust's {:?} prints it. The two releases of bincode write integers differently.",
    setup: {
      ...DEFAULTS,
      source: ORDER,
      format: "bincode2",
      input:
        "[18, 4, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 65, 100, 97, 2, 0, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 116, 101, 97, 3, 0, 194, 1, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 115, 99, 111, 110, 101, 1, 0, 19, 1, 0, 0, 1, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 90, 88, 45, 56, 49]",
    },
  },
  {
    name: "An Anchor account",
    about: "An account as Solana's RPC gives it: a discriminator, the fields in Borsh, and then slack.",
    setup: {
      ...DEFAULTS,
      source: ESCROW,
      format: "borsh",
      input:
        '["H9V7u7oW2puHjCQP1xfznYzsn3pc+TaHP/zAdXvu9wOtLF+e0YkDRNxvF7vsgk//j4ZYeWayBH22q3NnhYQBUfE9HasSTipUAPkClQAAAAABALlVaQAAAAABBAAAAHJlbnT+AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==", "base64"]',
    },
  },
  {
    name: "A COBS line",
    about:
      "A postcard frame from a serial line. COBS writes each zero as the distance to the next, and ends with 00.",
    setup: {
      ...DEFAULTS,
      source: REPORT,
      format: "postcard",
      framing: "cobs",
      input: "<Buffer 06 07 80 a3 05 01 01 07 ac 41 30 01 e4 19 00>",
    },
  },
  {
    name: "A refused type",
    about: "Rust could not read this type back either. Delete line 6 to see the value.",
    setup: { ...DEFAULTS, source: PROFILE, format: "postcard", input: String.raw`b"\x03Ada\x01\x24"` },
  },
];

/** The example whose texts `setup` still has. */
export function exampleOf({ source, input }: Setup): Example | undefined {
  return EXAMPLES.find(({ setup }) => setup.source === source && setup.input === input);
}
