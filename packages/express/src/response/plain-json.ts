import express, { type Application, type Response } from 'express';

let expressJson: unknown;

/** A wrapper may have been put on Express's prototype before this file was loaded, so its source is looked at too. */
function isExpressJson(json: Response['json']): boolean {
  if (json === expressJson) return true;
  if (json !== express.response.json || !String(json).includes('json replacer')) return false;
  expressJson = json;
  return true;
}

/** Whether `json` would do no more than send the result of `JSON.stringify`, so that ready text can take its place. */
export function onlyStringifies(json: Response['json'], app: Application): boolean {
  return (
    isExpressJson(json) && !app.get('json replacer') && !app.get('json spaces') && !app.get('json escape')
  );
}
