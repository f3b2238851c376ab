// Requests to the server. Every address is relative, and so carries the token.

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

async function ask(method, path, values, body) {
  let response;
  try {
    response = await fetch(`api/${path}?${new URLSearchParams(values)}`, {method, body});
  } catch {
    throw new Refusal(0, "Freeboard has stopped. Your text is kept: start 'freeboard serve' again and open the file.");
  }
  const answer = await response.json();
  if (!response.ok) {
    throw new Refusal(response.status, answer.error);
  }
  return answer;
}

export const get = (path, values) => ask('GET', path, values);
export const post = (path, values, body) => ask('POST', path, values, body);
