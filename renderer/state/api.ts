import { connect } from '../connection.ts';

export const { api, subscribe } = connect();
