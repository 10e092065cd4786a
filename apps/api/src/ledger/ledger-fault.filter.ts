import { LedgerFault } from '@lintel/audit';
import { SubscriptionBehind, SubscriptionFailed } from '@lintel/event-store';
import { Catch, Logger, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { Response } from 'express';

export const CANNOT_CONFIRM = 'The ledger cannot confirm this now. Try again later, or ask the server’s operator.';

/** The cause names streams and files, so it goes to the log alone. */
@Catch(LedgerFault, SubscriptionBehind, SubscriptionFailed)
export class LedgerFaultFilter implements ExceptionFilter<Error> {
  catch(error: Error, host: ArgumentsHost): void {
    new Logger('Ledger').error(error.message);
    host.switchToHttp().getResponse<Response>().status(503).json({ statusCode: 503, message: CANNOT_CONFIRM });
  }
}
